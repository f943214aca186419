"""The examples in each rule's source, --check at size, and where the hints stand among the results."""
import re
import subprocess
import unittest
from pathlib import Path

from common import SANITIZED, run

SHARE = 20 if SANITIZED else 1
SOURCE = Path(__file__).parents[2] / "src"


class Examples(unittest.TestCase):
    """The comment that heads a rule's file has lines such as `bad (-l): 7 % 2` and `good: 7 % 2`."""

    def test_each_rule_finds_its_bad_examples_and_not_its_good_ones(self):
        catalogue = (SOURCE / "diagnostics/rule.h").read_text()
        rows = re.findall(r'ROW\(\w+, +"([a-z-]+)", +([^,]+), +(\w+)', catalogue)
        self.assertGreater(len(rows), 20)
        for rule, occasions, test in rows:
            text = "".join(path.read_text() for path in SOURCE.glob(f"check/rules/{test}*.cpp"))
            examples = re.findall(r"^// +(bad|good)(?: \((.*?)\))?: +(.*)", text, re.MULTILINE)
            self.assertEqual({kind for kind, _, _ in examples}, {"bad", "good"}, rule)
            mode = ["--hints"] if occasions == "kHint" else ["--check", "--enable", rule]
            mark = "hint:" if occasions == "kHint" else f"[{rule}]"
            for kind, options, program in examples:
                with self.subTest(rule=rule, program=program):
                    said = run(program + "\n", *mode, *options.split()).stderr
                    if kind == "bad":
                        self.assertIn(mark, said)
                        self.assertNotIn("[syntax]", said)
                    else:
                        self.assertEqual(said, "")


class AtSize(unittest.TestCase):
    def check(self, program, messages=0, status=0):
        result = run(program + "\n", "--check", memory=300 << 20, stack=1 << 18)
        self.assertEqual((result.stderr.count("\n"), result.returncode), (messages, status), result.stderr[:300])

    def test_many_functions_that_call_forward(self):
        count = 100_000 // SHARE
        chain = "".join(f"define f{i}(x) {{\nauto y\nreturn f{i + 1}(x + y)\n}}\n" for i in range(count))
        self.check(chain + f"define f{count}(x) {{}}\nf0(1)")

    def test_many_lines(self):
        self.check("define f(x) { return x }\n" + "x = f(x) / 2 + 1\n" * (1_000_000 // SHARE))

    def test_many_mistakes_among_many_names(self):
        count = 30_000 // SHARE
        lines = (f"define fun{i}() {{ var{i} = vor{i} + fan{i}() }}\n" for i in range(count))
        self.check("".join(lines), messages=2 * count)

    def test_many_mistakes_on_one_line(self):
        count = 100_000 // SHARE
        self.check("+".join(["2 ^ .5"] * count), messages=count)

    def test_many_definitions_on_one_line(self):
        count = 50_000 // SHARE
        self.check(" ".join(f"define f{i}() {{ return u{i} }}" for i in range(count)), messages=count)

    def test_many_unclosed_definitions(self):
        count = 50_000 // SHARE
        self.check("define f(x) {\nreturn x\n" * count, messages=count, status=1)

    def test_deep_loops_that_change_the_scale(self):
        depth = 10_000
        loops = "for (i = 0; i < 2; i++) { if (x) return g(); scale += 1; " * depth + "scale -= 1 };" * depth
        self.check("define g() {}\ndefine f(x) { auto i; " + loops + " }", messages=depth - 1)

    def test_deep_nesting(self):
        self.check("define f(x) { return x }\n" + "if (1) {" * 5000 + "f(" * 5000 + "1" + ")" * 5000 + "}" * 5000)


class Hints(unittest.TestCase):
    def test_a_hint_follows_its_result(self):
        lines = run("1/3\n5\n", "--hints", stderr=subprocess.STDOUT).stdout.splitlines()
        self.assertEqual([line[:5] for line in lines], ["0", "hint:", "5"])


if __name__ == "__main__":
    unittest.main()
