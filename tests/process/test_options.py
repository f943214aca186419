"""Every shortened option that a release took keeps its meaning."""
import re
import unittest

from common import run

# Each long option with the shortest start of it that bc has ever taken. Add to this, and never change it.
SHORTEST = {
    "check": "ch", "compile": "c", "expression": "e", "fail-fast": "fa", "file": "fi", "global-stacks": "g",
    "help": "h", "ibase": "ib", "interactive": "i", "leading-zeroes": "l", "mathlib": "m", "no-line-length": "no-l",
    "no-prompt": "no-p", "no-read-prompt": "no-r", "obase": "o", "quiet": "q", "redefine": "r", "scale": "sc",
    "standard": "s", "version": "v", "warn": "w",
    "digit-clamp": "d", "hints": "hi", "no-digit-clamp": "no-d", "no-hints": "no-h", "round": "ro", "seed": "see",
    "set": "set", "std": "std", "test": "te", "trim": "tr",
    "allow": "a", "enable": "en", "format": "fo", "strict": "str",
}


def answer(option):
    # A flag refuses the value by its full name, and no two options with a value do the same with this one.
    result = run("", f"--{option}=?")
    return result.stderr, result.returncode


class Shortened(unittest.TestCase):
    def test_every_option_is_listed(self):
        self.assertEqual(set(re.findall(r"--([a-z-]+)", run("", "--help").stdout)), set(SHORTEST))

    def test_every_start_means_the_whole(self):
        answers = {name: answer(name) for name in SHORTEST}
        self.assertEqual(len(set(answers.values())), len(SHORTEST))
        for name, shortest in SHORTEST.items():
            for length in range(len(shortest), len(name)):
                with self.subTest(name[:length]):
                    self.assertEqual(answer(name[:length]), answers[name])


if __name__ == "__main__":
    unittest.main()
