"""What `meson install` puts in place.

The environment names MESON, the BUILD directory, its PREFIX, and the program to GENERATE the completions.
"""

import os
import pathlib
import re
import subprocess
import tempfile
import unittest


def output_of(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        directory = tempfile.TemporaryDirectory()
        cls.addClassCleanup(directory.cleanup)
        cls.root = pathlib.Path(directory.name)
        output_of(os.environ["MESON"], "install", "--no-rebuild", "-C", os.environ["BUILD"],
                  env={**os.environ, "DESTDIR": directory.name})
        cls.files = [path for path in cls.root.rglob("*") if path.is_file()]

    def find(self, ending):
        [path] = [path for path in self.files if path.match(ending)]
        return path

    def run_bc(self, *arguments):
        [program] = [path for path in self.files if os.access(path, os.X_OK)]
        return output_of(program, *arguments, cwd=self.root)

    def documented_options(self):
        options = set(re.findall(r"--[a-z-]+=?", self.run_bc("--help")))
        self.assertIn("--mathlib", options)
        return options

    def bash_offers(self, *words):
        script = ('source "$1"; shift; COMP_WORDS=(bc "$@"); COMP_CWORD=$#;'
                  '_bc bc "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
        return output_of("bash", "-c", script, "bash", self.find("completions/bc"), *words).split()

    def test_four_files_under_the_prefix(self):
        for ending in "man1/bc.1", "bash-completion/completions/bc", "zsh/site-functions/_bc":
            self.assertTrue(self.find(ending).is_relative_to(f"{self.root}{os.environ['PREFIX']}"))
        self.assertEqual(len(self.files), 4)

    def test_the_program_computes(self):
        self.assertEqual(self.run_bc("-l", "-e", "scale=5; 4*a(1)"), "3.14156\n")

    def test_the_completions_come_from_the_table_of_options(self):
        for shell, ending in ("bash", "completions/bc"), ("zsh", "_bc"):
            self.assertEqual(self.find(ending).read_text(), output_of(os.environ["GENERATE"], shell),
                             f"write the file again with: {os.environ['GENERATE']} {shell}")

    def test_bash_completes_the_options_that_help_lists(self):
        self.assertEqual(set(self.bash_offers("-")), self.documented_options())
        self.assertEqual(self.bash_offers("-l", "--ma"), ["--mathlib"])

    def test_bash_completes_a_value(self):
        self.assertEqual(self.bash_offers("--obase", "=", "1"), ["1", "10", "16"])
        self.assertEqual(self.bash_offers("--std", "g"), ["gnu"])
        self.assertEqual(self.bash_offers("-e", "-"), [])

    def test_zsh_completes_the_options_that_help_lists(self):
        without_exclusions = re.sub(r"'\(.*?\)'", "", self.find("_bc").read_text())
        self.assertEqual(set(re.findall(r"--[a-z-]+=?", without_exclusions)), self.documented_options())
