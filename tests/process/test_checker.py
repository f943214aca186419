"""--check at size, and where its messages and the hints stand among the rest."""
import subprocess
import unittest

from common import SANITIZED, run

SHARE = 20 if SANITIZED else 1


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
        self.check("+".join(["g()"] * count), messages=count, status=1)

    def test_many_definitions_on_one_line(self):
        count = 50_000 // SHARE
        self.check(" ".join(f"define f{i}() {{ return u{i} }}" for i in range(count)), messages=count)

    def test_many_unclosed_definitions(self):
        count = 50_000 // SHARE
        self.check("define f(x) {\nreturn x\n" * count, messages=count, status=1)

    def test_deep_nesting(self):
        self.check("define f(x) { return x }\n" + "if (1) {" * 5000 + "f(" * 5000 + "1" + ")" * 5000 + "}" * 5000)


class Hints(unittest.TestCase):
    def test_a_hint_follows_its_result(self):
        lines = run("1/3\n5\n", "--hints", stderr=subprocess.STDOUT).stdout.splitlines()
        self.assertEqual([line[:5] for line in lines], ["0", "hint:", "5"])


if __name__ == "__main__":
    unittest.main()
