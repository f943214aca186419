"""Rounding, printing and random numbers, against plain models in Python's integers."""
import math
import random
import unittest
from fractions import Fraction

from common import run


def written(mantissa, scale):
    digits = str(abs(mantissa)).zfill(scale)
    point = len(digits) - scale
    return "0" if mantissa == 0 else "-" * (mantissa < 0) + digits[:point] + "." * (scale > 0) + digits[point:]


def numbers(count):
    """Mantissas and scales around the edges of each form of a number, many of them halves or nearly so."""
    rng = random.Random(count)
    for _ in range(count):
        size = rng.choice([rng.getrandbits(rng.randrange(1, 200)), 2 ** rng.choice([32, 63, 64, 119]),
                           rng.randrange(1, 100) * 5 * 10 ** rng.randrange(45)])
        scale = rng.choice([0, 0, 1, 2, 17, 18, 19, 20, 38, 39, 63, 64, rng.randrange(70)])
        yield rng.choice([-1, 1]) * (size + rng.randrange(-1, 2) or 1), scale


def in_base(mantissa, scale, base):
    def place(digit):
        return "0123456789ABCDEF"[digit] if base <= 16 else " " + str(digit).zfill(len(str(base - 1)))

    whole, fraction = divmod(abs(mantissa), 10 ** scale)
    left, right, reach = "", "", 1
    while whole:
        whole, digit = divmod(whole, base)
        left = place(digit) + left
    while reach < 10 ** scale:
        digit, fraction = divmod(fraction * base, 10 ** scale)
        right, reach = right + place(digit), reach * base
    return "-" * (mantissa < 0) + left + "." * (scale > 0) + right.lstrip()


def draws(seed):
    def step(state):
        return (state * 0x2360ED051FC65DA44385DF649FCCF645 + 2 * int(abs(seed)) + 1) % 2 ** 128

    state = int(abs(seed) % 1 * 2 ** 128) or step(step(0))
    while True:
        state = step(state)
        word, turn = (state >> 64 ^ state) % 2 ** 64, state >> 122
        yield (word >> turn | word << 64 - turn) % 2 ** 64


class Builtins(unittest.TestCase):
    def check(self, cases, *options):
        result = run("".join(line + "\n" for line, _ in cases), "-lL", *options)
        self.assertEqual(result.stderr, "")
        printed = result.stdout.splitlines()
        self.assertEqual(len(printed), len(cases))
        self.assertEqual([(*case, got) for case, got in zip(cases, printed) if got != case[1]][:3], [])

    def test_rounding(self):
        rng = random.Random(1)
        cases = []
        for mantissa, scale in numbers(2000):
            x, text, sign = Fraction(mantissa, 10 ** scale), written(mantissa, scale), -1 if mantissa < 0 else 1
            n = rng.randrange(-40, scale + 3)
            nearest = sign * int(abs(x) * Fraction(10) ** n + Fraction(1, 2))
            cases += [(f"round({text},{n})", written(nearest * 10 ** max(-n, 0), max(n, 0))),
                      (f"ceil({text},{abs(n)})", written(sign * math.ceil(abs(x) * 10 ** abs(n)), abs(n))),
                      (f"floor({text})", str(math.floor(x))), (f"ceil({text})", str(math.ceil(x))),
                      (f"trunc({text})", str(int(x)))]
        self.check(cases)

    def test_mod(self):
        cases = []
        for (a, a_scale), (b, b_scale) in zip(numbers(1000), numbers(1001)):
            b_scale *= 1 if len(cases) % 10 else 60
            scale = max(a_scale, b_scale)
            cases.append((f"mod({written(a, a_scale)},{b}e-{b_scale})",
                          written(a * 10 ** (scale - a_scale) % (b * 10 ** (scale - b_scale)), scale)))
        self.check(cases)

    def test_base_ten(self):
        texts = [written(*number) for number in numbers(3000)]
        self.check([(text, text) for text in texts])
        self.check([(text, text.replace("-.", "-0.") if text[0] != "." else "0" + text) for text in texts], "-z")

    def test_other_bases(self):
        rng = random.Random(2)
        bases = [2, 3, 8, 11, 16, 17, 32, 60, 100, 101, 256, 1000, 2 ** 30, 2 ** 31 - 1]
        self.check([(f"output({written(*number)},{base})", in_base(*number, base))
                    for number in numbers(4000) for base in [rng.choice(bases)]])

    def test_seeded_sequences(self):
        cases = []
        for mantissa, scale in numbers(200):
            sequence = draws(Fraction(mantissa, 10 ** scale))

            def below(n):
                return next(word for word in sequence if word >= 2 ** 64 % n) % n

            cases += [(f"seed={written(mantissa, scale)}; rand()", str(next(sequence))),
                      ("irand(1) + irand(999)", str(below(999))),
                      ("irand(10^40)", str(below(10 ** 18) + below(10 ** 18) * 10 ** 18 + below(10 ** 4) * 10 ** 36)),
                      ("seed += 0; frand(18)", written(below(10 ** 18), 18)),
                      ("i2rand(3.9,-2)", str(below(6) - 2))]
        self.check(cases)

    def test_irand_is_even_over_a_long_bound(self):
        result = run("seed=1; for (i=0; i<3000; i++) c[irand(15*10^17)/(5*10^17)] += 1; c[0]; c[1]; c[2]; c[3]\n")
        counts = [int(line) for line in result.stdout.split()]
        self.assertEqual([abs(count - 1000) < 100 for count in counts[:3]] + counts[3:], [True, True, True, 0])

    def test_the_system_seeds_an_unassigned_seed(self):
        for program in ["rand()\n", "if (0) seed = 5\nrand()\n"]:
            self.assertNotEqual(run(program).stdout, run(program).stdout)


if __name__ == "__main__":
    unittest.main()
