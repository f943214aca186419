"""`help` and `help NAME`."""

import pathlib
import re
import subprocess

from session import BC, TerminalTest

ROOT = pathlib.Path(__file__).parents[2]


class HelpTest(TerminalTest):
    def answer(self, bc, line):
        """The rows that the line brings, which the answer to the next line marks off."""
        start = len(bc.rows())
        bc.type(line + "\r")
        bc.wait_until(lambda: len(bc.rows()) > start + 1, "an answer")
        bc.type("12345\r")
        bc.wait_until(lambda: len(bc.rows()) > start + 3 and bc.rows()[-2:] == ["12345", ""]
                      and bc.rows()[start:].count("12345") == 2, "the next answer")
        return [row for row in bc.rows()[start:-1] if row != "12345"]

    def listed(self, bc):
        """The names in the overview."""
        text = "\n".join(self.answer(bc, "help"))
        text = re.split(r"^(Precision|Keys)", text, flags=re.MULTILINE)[0]
        return re.sub(r"^\w+| \(\w[^)]*\)", "", text, flags=re.MULTILINE).split()


class Overview(HelpTest):
    def test_fits_one_screen(self):
        for arguments in [], ["-l"]:
            rows = self.answer(self.start(*arguments), " help ")
            self.assertLessEqual(len(rows), 22)
            self.assertEqual(any("bc -l" in row for row in rows), not arguments)

    def test_wraps_between_words_in_a_narrow_window(self):
        wide, narrow = (self.answer(self.start("-l", columns=columns), "help") for columns in (80, 40))
        self.assertEqual(" ".join(narrow).split(), " ".join(wide).split())

    def test_says_what_the_shortest_names_mean(self):
        text = " ".join(" ".join(self.answer(self.start("-l"), "help")).split())
        for words in ("l (logarithm)", "e (exponential)", "r (round)", "p (power)", "f (factorial)",
                      "$ (", "@ (", "<< ("):
            self.assertIn(" " + words, text)

    def test_lists_only_what_the_options_leave(self):
        samples = {"sqrt", "l", "print", "$", "abs", "cbrt", "floor"}
        for arguments, left in ((["-l"], samples), ([], samples - {"l", "cbrt"}), (["-s"], {"sqrt"}),
                                (["-ls"], {"sqrt", "l"}), (["--std=gnu"], {"sqrt", "print"})):
            self.assertEqual(samples & set(self.listed(self.start(*arguments))), left)


class Names(HelpTest):
    def test_signature_meaning_and_example(self):
        rows = self.answer(self.start(), "help @")
        self.assertEqual(rows, ["x @ n", "  x cut or padded to n places.", "  Example: 3.14159 @ 2", "  Prints:  3.14"])

    def test_other_ways_to_ask(self):
        bc = self.start()
        for line in "help sqrt", " help  sqrt ", "help sqrt()", "help sqrt(x)", "help(sqrt)":
            self.assertEqual(self.answer(bc, line)[0], "sqrt(x)")
        for line in "?", "help()":
            self.assertEqual(self.answer(bc, line), self.answer(bc, "help"))

    def test_what_is_not_there(self):
        bc = self.start()
        bc.ask("help l", "l needs bc -l.")
        bc.ask("help sqr", "sqr is nothing that bc knows; try help sqrt.")
        bc.ask("total = 1")
        bc.ask("help total", "total is a variable of your own.")
        self.start("-s").ask("help print", "print is not in POSIX.")

    def examples(self, *arguments):
        """Asks about every name in the overview, and gives the examples with their results."""
        bc = self.start(*arguments, columns=200)
        names = self.listed(bc)
        if "-l" in arguments:
            scanner = (ROOT / "grammar/scanner.l").read_text()
            self.assertLessEqual(set(re.findall(r"^([a-z]+)\b.*Token::", scanner, re.MULTILINE)), set(names))
        stems = [name[:-1] for name in names if re.fullmatch(r"\w+\*", name)]
        names = [name for name in names if name[:-1] not in stems or not name.endswith("*")]
        names += [stem + width for stem in stems for width in ("8", "16", "32", "64", "n")]
        start = len(bc.rows())
        for name in names:
            bc.type(f"help {name}\r")
            bc.wait_until(lambda: len(bc.rows()) > start + 2 and f"help {name}" in bc.rows()[start - 1:], name)
        bc.quit()
        text = "\n".join(bc.rows()[start:]) + "\n"
        found = re.findall(r"^  Example: (.*)\n  Prints:  (.*(?:\n {11}.*)*)", text, re.MULTILINE)
        for stem in stems:
            probe = self.start(*arguments)
            found += re.findall(r"Example: (.*)\n  Prints:  (.*(?:\n {11}.*)*)",
                                "\n".join(self.answer(probe, "help " + stem)))
        return [(example, result.replace("\n" + " " * 11, "\n")) for example, result in found]

    def test_every_example_prints_what_it_says(self):
        for arguments, at_least in (["-l"], 190), ([], 80):
            examples = self.examples(*arguments)
            self.assertGreater(len(examples), at_least)
            for example, result in examples:
                with self.subTest(example, arguments=arguments):
                    run = subprocess.run([BC, *arguments], input=example + "\n", text=True, capture_output=True,
                                         env=self.environment())
                    self.assertEqual((run.stdout.removesuffix("\n"), run.stderr), (result, ""))


class TheUsersOwnHelp(HelpTest):
    def test_exit_points_to_quit(self):
        self.start().ask("exit", "To leave bc, type quit or press Ctrl-D.")

    def test_a_variable(self):
        bc = self.start()
        bc.ask("help = 3; exit = 4")
        for line, result in ("help", "3"), ("exit", "4"), ("help -1", "2"), ("help ++", "3"), ("help $", "4"):
            bc.ask(line, result)
        self.assertEqual(self.answer(bc, "help sqrt")[0], "sqrt(x)")

    def test_a_function(self):
        bc = self.start("--no-hints")
        bc.ask("define help(x) { return x + 1 }; abs = 6")
        bc.ask("help(abs)", "7")
        bc.ask("help (2)", "3")

    def test_only_a_whole_line_of_program_asks(self):
        bc = self.start("--no-hints", "-P")
        bc.ask("help+1", "1")
        bc.ask("{")
        bc.ask("help")
        bc.ask("}", "0")

    def test_a_file_cannot_ask(self):
        bc = self.launch(BC, "--no-hints", "-e", "help")
        bc.wait_for_exit()
        self.assertEqual(bc.rows(), ["0", ""])
