"""A chain that is long enough to be packed gives what its tree gives. Hints keep the whole tree."""
import random
import unittest

from common import run

TERMS = ["1", "12.34", "-7", "-.005", "9999999999999999", "999999999999999.", ".000000000000001", "x", "12*3", "a[1]",
         "f(2)", "(x=3)", "x++", "1F", "123456789012345678901234567890", "(2<x)", "sqrt(4)", "(0.0&&x)", "!x", "scale"]
START = "define f(n) { y += 1; return n * 10 }\nx = 5; a[1] = 2\n"


def chain(seed, length, operators, terms=None):
    choose = random.Random(seed).choice
    terms = terms or random.Random(seed).sample(TERMS, 4)
    return "".join(f"{choose(terms)} {choose(operators)} " for _ in range(length)) + "1"


class LongLines(unittest.TestCase):
    def check(self, line, *options):
        program = f"{START}{line}\nx; y\n"
        packed, whole = run(program, *options), run(program, "--hints", *options)
        self.assertEqual(packed.stdout, whole.stdout)
        messages = [said for said in whole.stderr.splitlines() if "hint:" not in said]
        self.assertEqual(packed.stderr.splitlines(), messages)
        self.assertNotIn("syntax error", packed.stderr)
        return packed

    def test_operators(self):
        for seed in range(24):
            with self.subTest(seed):
                self.check(chain(seed, 3000, [["+", "-"], ["+"], ["+", "-", "<", "&&", "||"], ["&&"]][seed % 4]))

    def test_wherever_a_chain_stands(self):
        for number, place in enumerate(["x + ({})", "x + (y || ({}))", "if ({}) 7 else 8", "a[2] = {}; a[2]", "f({})",
                                        "for (i = 0; i < 2; i++) {{ {}; ibase = 16 }}",
                                        "define g(x) {{ return {} }}\ng(1)"]):
            for terms in (["12.5", "-3"], ["x", "x++", "11", "f(x)"]):
                with self.subTest(place, terms=terms):
                    self.check(place.format(chain(number, 20000 if "{{" in place else 3000, ["+", "-"], terms)))

    def test_a_change_of_base_counts_from_where_it_runs(self):
        tens = "+".join(["10"] * 3000)
        self.assertEqual(self.check(f"{tens}; ibase = 16; {tens}").stdout.split()[:2], ["30000", "48000"])
        self.assertEqual(self.check(f"ibase = 8\n{tens}").stdout.split()[0], "24000")
        self.assertEqual(self.check(f"{tens} + (ibase = 2) + {tens}").stdout.split()[0], "36002")
        self.assertEqual(self.check(f"define h() {{ ibase = 4 }}\nh() + {tens}").stdout.split()[0], "12000")

    def test_statements_and_print_lists(self):
        self.check("; ".join(["x += 1", "if (x % 2) y += x", "a[x % 5] = f(x)", '"."'] * 1000))
        self.check("print " + ", ".join(["x++", '" "'] * 2000))
        self.check("if (0) 1 else { " + "; ".join(["x += 2"] * 2000) + " }")
        self.check("; ".join(["x += 1"] * 2000) + "; if (0) 1\nelse 2")

    def test_an_error_has_its_line_and_drops_the_rest(self):
        result = self.check("{\n" + "x += 1\n" * 2000 + "1 / y\n" + "x += 1\n" * 2000 + "}")
        self.assertEqual(result.stdout, "2005\n0\n")
        self.assertIn("line=2004): Divide by zero", result.stderr)

    def test_nothing_runs_before_a_syntax_error(self):
        result = run("; ".join(["x += 1"] * 3000) + " )\nx\n")
        self.assertEqual(result.stdout, "0\n")

    def test_a_dialect_sees_every_term(self):
        ones = "+".join(["1"] * 3000)
        result = run(f"{ones} + 1e3 + {ones}\n", "--std=gnu")
        self.assertEqual((result.stdout, result.returncode), ("", 1))
        self.assertIn("exponent notation", result.stderr)


if __name__ == "__main__":
    unittest.main()
