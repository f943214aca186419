"""Runs the examples of the manual and the README: each `$` line, with its `>` lines, must print what follows it."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import BC, ENVIRONMENT, PATIENCE, run

ROOT = Path(__file__).resolve().parent.parent.parent
MANUAL = (ROOT / "man/bc.1").read_text().replace("\\-", "-").replace("\\&", "").replace("\\e", "\\")


class Manual(unittest.TestCase):
    def test_examples(self):
        examples = re.findall(r"^\$ (.*\n(?:> .*\n)*)((?:(?!\$ |\.Ed).*\n)*)", MANUAL, re.MULTILINE)
        self.assertGreater(len(examples), 10)
        self.check(examples)

    def test_readme_examples(self):
        readme = (ROOT / "README.md").read_text().replace("build/bc ", "bc ")
        examples = re.findall(r"^\$ (.*\n)((?:(?!\$ |```).*\n)*)", readme, re.MULTILINE)
        self.assertGreater(len(examples), 5)
        self.check(examples)

    def check(self, examples):
        path = os.path.dirname(BC) + os.pathsep + os.defpath
        folder = self.enterContext(tempfile.TemporaryDirectory())
        for command, output in examples:
            with self.subTest(command):
                result = subprocess.run(command.replace("\n> ", "\n"), shell=True, text=True, timeout=PATIENCE,
                                        env=ENVIRONMENT | {"PATH": path}, cwd=folder, stdin=subprocess.DEVNULL,
                                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                self.assertEqual(result.stdout, output)

    def test_every_option_is_described(self):
        options = re.findall(r"--([a-z-]+)", run("", "--help").stdout)
        self.assertGreater(len(options), 10)
        self.assertEqual([option for option in options if f" -{option}" not in MANUAL], [])

    def test_every_option_letter_is_described(self):
        letters = re.findall(r" -(\w),", run("", "--help").stdout)
        self.assertGreater(len(letters), 10)
        self.assertEqual([letter for letter in letters if not re.search(rf"\bFl (\w , )?{letter}\b", MANUAL)], [])

    def test_every_function_is_described(self):
        sources = "".join(path.read_text() for path in (ROOT / "src/vm/library").glob("*.cpp"))
        names = re.findall(r'^ *\{"(\w+)", "[^"]*", k', sources, re.MULTILINE)
        self.assertGreater(len(names), 50)
        described = {re.sub(r"(8|16|32|64|n)$", "", name) for name in re.findall(r"\bFn (\w+)", MANUAL)}
        self.assertEqual([name for name in names if re.sub(r"(8|16|32|64|n)$", "", name) not in described], [])


if __name__ == "__main__":
    unittest.main()
