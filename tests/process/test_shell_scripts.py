"""--check on shell scripts that are long or deep, and that it runs none of their commands."""
import os
import tempfile
import unittest

from common import SANITIZED, run

COUNT = 5_000 if SANITIZED else 100_000
FAULT = "\necho '1 2' | bc\n"


class AtSize(unittest.TestCase):
    def check(self, script, messages=0):
        """The fault after the script shows that all of it was read."""
        result = run("#!/bin/sh\n" + script + FAULT, "--check", memory=300 << 20, stack=1 << 18)
        self.assertEqual(result.stderr.count("[syntax]\n"), messages + 1, result.stderr[:300])
        self.assertEqual(result.stderr.count("\n"), messages + 1, result.stderr[:300])

    def test_many_calls(self):
        self.check('x=$(echo "$x + 1" | bc) # a comment\n' * COUNT)

    def test_many_mistakes_on_one_line(self):
        self.check("echo 1 2 | bc; " * COUNT, messages=COUNT)

    def test_many_expansions_in_one_call(self):
        self.check('echo "' + "$x + " * COUNT + '1" | bc')

    def test_deep_nesting(self):
        for opening, closing in ('"$(echo ', ')"'), ("${x:-", "}"), ("( ", " )"), ("$((", "))"):
            self.check(opening * COUNT + "1" + closing * COUNT)

    def test_here_documents_within_each_other(self):
        self.check("".join(f"cat <<E{i}\n$(" for i in range(COUNT)) + "".join(f")\nE{i}\n" for i in range(COUNT)[::-1]))

    def test_many_here_documents_on_one_line(self):
        self.check("bc <<E; " * COUNT + "\n" + "1\nE\n" * COUNT)

    def test_a_long_format_for_many_arguments(self):
        self.check("printf '" + "1+" * COUNT + "%s\\n'" + " 1" * COUNT + " | bc")


class Safety(unittest.TestCase):
    def test_nothing_is_run(self):
        with tempfile.TemporaryDirectory() as folder:
            result = run(f'#!/bin/sh\necho "$(: >{folder}/a) + `: >{folder}/b` + x" | bc >{folder}/c\n', "--check")
            self.assertIn("x was never assigned", result.stderr)
            self.assertEqual(os.listdir(folder), [])


if __name__ == "__main__":
    unittest.main()
