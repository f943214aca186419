"""What Tab offers."""

import pathlib
import re

from session import BACKSPACE, LEFT, UP, TerminalTest, control


class Completion(TerminalTest):
    def assert_completes(self, bc, typed, result):
        bc.type(typed + "\t")
        bc.expect(result)
        bc.type(control("U"))
        bc.expect("")

    def test_the_commands_are_offered_only_where_they_can_stand(self):
        bc = self.start()
        for typed, result in ("rel", "reload"), ("lis", "list"), ("help rel", "help reload"):
            self.assert_completes(bc, typed, result)
        bc.ask("relish = 1")
        self.assert_completes(bc, "1+rel", "1+relish")

    def test_every_keyword_of_the_scanner(self):
        scanner = (pathlib.Path(__file__).parents[2] / "grammar/scanner.l").read_text()
        keywords = set(re.findall(r"^([a-z]+)\b.*YIELD", scanner, re.MULTILINE))
        self.assertIn("warranty", keywords)
        bc = self.start()
        for letter in sorted({keyword[0] for keyword in keywords}):
            bc.type(letter + "\t")
            wanted = {keyword for keyword in keywords if keyword[0] == letter}
            bc.wait_until(lambda: wanted <= set(re.findall(r"\w+", " ".join(bc.rows()))), wanted)
            bc.type(control("U"))

    def test_functions_follow_the_options(self):
        self.assert_completes(self.start(), "1+mode", "1+modexp(")
        self.assert_completes(self.start("-l"), "cb", "cbrt(")
        for arguments, typed in ([], "cb"), (["-s", "-l"], "cb"), (["-s"], "pri"), (["--std=gnu"], "mode"):
            bc = self.start(*arguments)
            bc.type(typed + "\t")
            bc.wait_until(lambda: b"\a" in bc.transcript, "a beep")
            bc.expect(typed)

    def test_a_function_gets_its_bracket(self):
        bc = self.start()
        for typed, result in ("sq", "sqrt("), ("sqrt", "sqrt("), ("len", "length("), ("rou", "round("):
            self.assert_completes(bc, typed, result)
        self.assert_completes(bc, "sca", "scale")
        self.assert_completes(bc, "sq(4)" + LEFT * 3, "sqrt(4)")
        self.assert_completes(bc, "help sq", "help sqrt")

    def test_the_users_names_but_not_their_slips(self):
        bc = self.start("--no-hints")
        bc.ask("total=1; primes[0]=2; define triple(n) { return 3*n }")
        bc.ask("totla", "0")
        self.assert_completes(bc, "tot", "total")
        self.assert_completes(bc, "prim", "primes[")
        self.assert_completes(bc, "tri", "triple(")

    def test_names_of_the_block_being_typed(self):
        bc = self.start()
        bc.ask("define area(radius) {", then="brace>")
        bc.type("rad\t")
        bc.expect("brace> radius")

    def test_the_common_part_and_then_a_list(self):
        bc = self.start("-l")
        bc.ask("atom[1]=1; atom=2")
        bc.type("1+ata\t")
        bc.expect("1+atan")
        bc.type(BACKSPACE * 2 + "\t")
        bc.expect("atan(x)     atan2(y,x)  atanh(x)    atom        atom[]", "1+at")
        bc.type("om\r")
        bc.expect("1+atom", "3", "")

    def test_a_tab_in_a_string_is_a_tab(self):
        self.assert_completes(self.start(), '"sca\t|', '"sca    |')

    def test_so_is_one_on_a_later_line_of_the_string(self):
        bc = self.start()
        bc.ask('"first', then="string>")
        bc.type("sca\t|")
        bc.expect("string> sca     |")

    def test_a_recalled_line(self):
        bc = self.start()
        self.assert_completes(bc, UP + "+sca", "0+scale")
