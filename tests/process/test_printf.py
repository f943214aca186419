"""printf and --format on random numbers and formats, against a model in Python's fractions."""
import random
import unittest
from fractions import Fraction

from common import run
from test_builtins import numbers, written


def fixed(size, places, comma=""):
    whole, fraction = divmod(int(size * 10 ** places + Fraction(1, 2)), 10 ** places)
    return format(whole, comma) + (f".{fraction:0{places}}" if places else "")


def scientific(size, places):
    exponent = 0 if size == 0 else len(str(int(size * 10 ** 100))) - 101
    if fixed(size / Fraction(10) ** exponent, places).startswith("10"):
        exponent += 1
    return f"{fixed(size / Fraction(10) ** exponent, places)}e{exponent:+03}"


def model(flags, width, precision, letter, mantissa, scale):
    size, comma = Fraction(abs(mantissa), 10 ** scale), "," * ("'" in flags)
    places = 6 if precision is None else precision
    if letter == "s":
        text = written(mantissa, scale)[:precision]
        return text.ljust(width) if "-" in flags else text.rjust(width)
    if letter in "fe":
        body = fixed(size, places, comma) if letter == "f" else scientific(size, places)
    else:
        digits = format(int(size), comma * (letter == "d") + letter)
        body = "" if precision == 0 and size < 1 else digits.zfill((precision or 0) + digits.count(","))
    is_zero = size == 0 if letter == "e" else not body.strip("0.,")
    sign = "-" if mantissa < 0 and not is_zero else "+" if "+" in flags else " " * (" " in flags)
    if "-" in flags:
        return (sign + body).ljust(width)
    if "0" in flags and (letter in "fe" or precision is None):
        return sign + body.zfill(width - len(sign))
    return (sign + body).rjust(width)


class Printf(unittest.TestCase):
    def check(self, cases, *options):
        result = run("".join(line + "\n" for line, _ in cases), *options)
        self.assertEqual(result.stderr, "")
        printed = result.stdout.splitlines()
        self.assertEqual(len(printed), len(cases))
        self.assertEqual([(*case, got) for case, got in zip(cases, printed) if got != case[1]][:3], [])

    def test_random_conversions(self):
        rng = random.Random(3)
        nines = [(10 ** digits - 1, rng.randrange(45)) for digits in range(45) for _ in range(20)]
        cases = []
        for mantissa, scale in [*numbers(8000), *nines]:
            flags = "".join(rng.sample("-+ 0'", rng.randrange(4)))
            width, precision = rng.choice([0, rng.randrange(90)]), rng.choice([None, 0, 2, rng.randrange(80)])
            letter = rng.choice("fffeedxXobs")
            if rng.randrange(4):
                conversion, stars = f"{flags}{width or ''}{'' if precision is None else f'.{precision}'}", ""
            else:
                conversion = flags.replace("-", "") + "*.*"
                stars = f"{-width if '-' in flags else width},{-1 if precision is None else precision},"
            cases.append((f'printf("<%{conversion}{letter}>\\n",{stars}{written(mantissa, scale)})',
                          f"<{model(flags, width, precision, letter, mantissa, scale)}>"))
        self.check(cases)

    def test_the_options_agree_with_the_model(self):
        cases = [(written(*number), model("", 0, 3, "f", *number)) for number in numbers(1000)]
        self.check(cases, "--format=%.3f")
        self.check(cases, "--round=3", "-L")
        self.check([(line, text.rstrip("0").rstrip(".")) for line, text in cases], "--round=3", "--trim", "-L")


if __name__ == "__main__":
    unittest.main()
