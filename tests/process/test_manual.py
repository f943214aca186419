"""Runs the examples of the manual and the README, and checks that the manual leaves out no option, function or rule."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import BC, ENVIRONMENT, PATIENCE, run

ROOT = Path(__file__).resolve().parent.parent.parent
MANUAL = (ROOT / "man/bc.1").read_text().replace("\\-", "-").replace("\\&", "").replace("\\e", "\\")
README = (ROOT / "README.md").read_text(encoding="utf-8").replace("build/bc ", "bc ")
# A rule's entry in the manual is its name, some lines of text, and a command that draws the rule.
RULE_EXAMPLES = dict(re.findall(r'^\.It Cm ([a-z-]+)\n(?:(?!\.It ).*\n)*?\.Dl "(.*)"$', MANUAL, re.MULTILINE))


class Manual(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def output_of(self, command):
        path = os.path.dirname(BC) + os.pathsep + os.defpath
        return subprocess.run(command, shell=True, encoding="utf-8", timeout=PATIENCE, cwd=self.folder,
                              env=ENVIRONMENT | {"PATH": path}, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout

    def check_examples(self, page):
        """Each `$` line, with its `>` lines, must print what follows it. `$ cat FILE` gives a file to later ones."""
        examples = re.findall(r"^\$ (.*(?:\n> .*)*)\n((?:(?!\$ |\.Ed|```).*\n)*)", page, re.MULTILINE)
        self.assertGreater(len(examples), 5)
        for command, output in examples:
            if shown_file := re.fullmatch(r"cat (\S+)", command):
                (self.folder / shown_file[1]).write_text(output, encoding="utf-8")
                continue
            with self.subTest(command):
                self.assertEqual(self.output_of(command.replace("\n> ", "\n")), output)

    def test_examples(self):
        self.check_examples(MANUAL)

    def test_readme_examples(self):
        self.check_examples(README)

    def test_every_rule_has_an_example(self):
        catalogue = (ROOT / "src/diagnostics/rule.h").read_text()
        self.assertCountEqual(RULE_EXAMPLES, re.findall(r'^ *(?:READ|ROW)\(\w+, *"([a-z-]+)"', catalogue, re.MULTILINE))

    def test_each_example_draws_its_rule_alone(self):
        self.assertGreater(len(RULE_EXAMPLES), 20)
        for rule, command in RULE_EXAMPLES.items():
            with self.subTest(rule):
                if "--hints" in command:
                    # A hint does not name its rule, but only that name silences it.
                    self.assertIn("hint:", self.output_of(command))
                    self.assertNotIn("hint:", self.output_of(f"{command} --allow={rule}"))
                else:
                    self.assertRegex(self.output_of(command), rf"\A.* \[{rule}\]\n\Z")

    def test_every_option_is_described(self):
        options = re.findall(r"--([a-z-]+)", run("", "--help").stdout)
        self.assertGreater(len(options), 10)
        self.assertEqual([option for option in options if not re.search(rf"\n\.It .* -{option}\s", MANUAL)], [])

    def test_every_option_letter_is_described(self):
        letters = re.findall(r" -(\w),", run("", "--help").stdout)
        self.assertGreater(len(letters), 10)
        self.assertEqual([letter for letter in letters if not re.search(rf"\bFl (\w , )?{letter}\b", MANUAL)], [])

    def test_every_function_is_described(self):
        sources = "".join(path.read_text() for path in (ROOT / "src/builtins/functions").glob("*.cpp"))
        names = re.findall(r'^ *\{"(\w+)", "[^"]*", k', sources, re.MULTILINE)
        self.assertGreater(len(names), 50)
        described = {re.sub(r"(8|16|32|64|n)$", "", name) for name in re.findall(r"\bFn (\w+)", MANUAL)}
        self.assertEqual([name for name in names if re.sub(r"(8|16|32|64|n)$", "", name) not in described], [])


if __name__ == "__main__":
    unittest.main()
