"""Editing a line, pasting, and completion."""

import pathlib
import re
import shlex

from session import BACKSPACE, BC, DELETE, LEFT, UP, TerminalTest, control


class Editing(TerminalTest):
    def test_moving_and_deleting(self):
        bc = self.start()
        bc.type("2+39" + BACKSPACE + control("A") + "17" + LEFT + DELETE + control("E") + "0\r")
        bc.expect("12+30", "42", "")

    def test_utf8_in_any_locale(self):
        for locale in "C.UTF-8", "C", "xx_XX.UTF-8":
            bc = self.start(LC_ALL=locale)
            bc.type('"aé界ü\\n"' + LEFT * 4 + BACKSPACE + "€" + control("A") + "print \r")
            bc.expect('print "aé€ü\\n"', "aé€ü", "")
            bc.ask("6×7", "42")

    def test_terminfo_is_used(self):
        bc = self.start()
        bc.type("1234567890" * 3 + control("A"))
        bc.expect("1234567890" * 3)
        bc.type(control("K") + "5\r")
        bc.expect("5", "5", "")
        self.assertIn(b"\x1b[K", bc.transcript)

    def test_a_question_survives_editing(self):
        bc = self.start()
        bc.type('print "how many?\\t"; read()+1\r')
        bc.expect("how many?")
        bc.type("99" + control("U") + "1" + control("A") + "4\r")
        bc.expect("how many?       41", "42", "")

    def test_resizing_wraps_the_line_anew(self):
        bc = self.start()
        bc.type("1+" * 10)
        bc.expect("1+" * 10)
        bc.resize(30)
        bc.type("2+" * 10 + "3" + control("A") + "5+\r")
        bc.expect("0", "5+" + "1+" * 10 + "2+" * 4, "2+" * 6 + "3", "38", "")

    def test_control_c_in_a_long_line_and_in_a_search(self):
        bc = self.start(columns=20)
        bc.type("7" * 30 + control("A"))
        bc.expect("7" * 20, "7" * 10)
        bc.type(control("C"))
        bc.expect("7" * 20, "7" * 10 + "^C", "")
        bc.type(control("R") + "0")
        bc.expect_text("bck:0")
        bc.type(control("C"))
        bc.expect("")
        bc.ask("5", "5")

    def test_a_special_key_ends_a_search_and_then_acts(self):
        bc = self.start()
        bc.ask("12345+1", "12346")
        bc.type(control("R") + "234" + LEFT + "9\r")
        bc.expect("912345+1", "912346", "")
        bc.type(control("R") + "234" + DELETE + "\r")
        bc.expect("91345+1", "91346", "")

    def test_unbound_special_keys_type_nothing(self):
        bc = self.start()
        page_up, shift_left, control_delete, f1 = "\x1b[5~", "\x1b[1;2D", "\x1b[3;5~", "\x1bOP"
        bc.type("1" + page_up + shift_left + control_delete + f1 + "2\r")
        bc.expect("12", "12", "")
        console_f1, rxvt_alt_left = "\x1b[[A", "\x1b\x1b[D"
        bc.type("1" + console_f1 + rxvt_alt_left + "2\r")
        bc.expect("21", "21", "")

    def test_editrc_binds_special_keys_and_tab(self):
        (self.home / ".editrc").write_text('bind -s "\\e[5~" "+40"\nbind -s "\\e[7\\^" "+2"\nbind ^I ed-insert\n')
        bc = self.start()
        bc.type("sq\t")
        bc.wait_until(lambda: bc.display.column == 8, "a tab")
        bc.type("\x1b[5~\x1b[7^\r")
        bc.expect("sq      +40+2", "42", "")

    def test_arrows_under_vi(self):
        (self.home / ".editrc").write_text("bind -v\n")
        bc = self.start()
        bc.ask("6*7", "42")
        bc.type("1\r" + UP + UP + "\r")
        bc.expect("1", "1", "6*7", "42", "")

    def test_editrc_binds_keys(self):
        (self.home / ".editrc").write_text('bc:bind -s ^O "6*7"\n')
        bc = self.start()
        bc.type(control("O") + "\r")
        bc.expect("6*7", "42", "")

    def test_editrc_chooses_vi_and_tab_still_completes(self):
        (self.home / ".editrc").write_text("bind -v\n")
        bc = self.start()
        bc.type("-sqr\t(16)\x1b0x\r")
        bc.expect("sqrt(16)", "4", "")

    def test_editrc_turns_editing_off(self):
        (self.home / ".editrc").write_text("edit off\n")
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        bc.ask("6*7", "42")
        self.assert_restored(bc)


class Pasting(TerminalTest):
    def test_many_lines_show_once_and_all_run(self):
        bc = self.start()
        lines = [f"x += {i}" for i in range(1, 1501)]
        bc.type("\r".join(lines) + "\rx\r")
        bc.expect("x", "1125750", "")
        self.assertEqual(bc.rows()[2:-3], lines)

    def test_a_line_longer_than_the_terminal_would_collect(self):
        bc = self.start()
        bc.type("for (i=0; i<10^5; i++) {}\r" + "+".join(["1"] * 3000) + "\r")
        bc.expect("3000", "")

    def test_read_takes_the_next_pasted_line(self):
        bc = self.start()
        bc.type("x=read()\r21\rx*2\r")
        bc.expect("x=read()", "21", "x*2", "42", "")

    def test_tabs_in_a_marked_paste_are_white_space(self):
        bc = self.start()
        self.assertTrue(bc.display.marks_pastes)
        bc.type("\x1b[200~sca\t= 7\r\x1b[201~sca*6\r")
        bc.expect("sca     = 7", "sca*6", "42", "")

    def test_nothing_of_a_paste_that_quits_reaches_the_shell(self):
        shell = self.launch("sh", "-c", f'{shlex.quote(BC)}; echo ended; read -r line; echo "got $line."')
        shell.expect_text("quit to leave.")
        shell.type("\x1b[200~6*7\rquit\rmore\r\x1b[201~")
        shell.expect("42", "quit", "ended", "")
        shell.ask("typed", "got typed.")

    def test_interrupting_a_paste_leaves_tab_working(self):
        bc = self.start()
        bc.type('\x1b[200~print "busy\\n"; while (1) {}\r\x1b[201~')
        bc.expect("busy", "")
        bc.type(control("C"))
        bc.expect_text("interrupted execution")
        bc.type("sca\t")
        bc.expect("scale")

    def test_tabs_in_an_unmarked_paste_are_white_space(self):
        bc = self.start()
        bc.type("define f() {\r\tauto\tp\r\tp\t= 42\r\treturn\tp\r}\rf()\r")
        bc.expect("f()", "42", "")


class Completion(TerminalTest):
    def assert_completes(self, bc, typed, result):
        bc.type(typed + "\t")
        bc.expect(result)
        bc.type(control("U"))
        bc.expect("")

    def test_every_keyword_of_the_scanner(self):
        scanner = (pathlib.Path(__file__).parents[2] / "grammar/scanner.l").read_text()
        keywords = set(re.findall(r"^([a-z]+)\b.*Token::", scanner, re.MULTILINE))
        self.assertIn("warranty", keywords)
        bc = self.start()
        for letter in sorted({keyword[0] for keyword in keywords}):
            bc.type(letter + "\t")
            wanted = {keyword for keyword in keywords if keyword[0] == letter}
            bc.wait_until(lambda: wanted <= set(" ".join(bc.rows()).split()), wanted)
            bc.type(control("U"))

    def test_functions_follow_the_options(self):
        self.assert_completes(self.start(), "1+mode", "1+modexp")
        self.assert_completes(self.start("-l"), "cb", "cbrt")
        bc = self.start()
        bc.type("cb\t")
        bc.wait_until(lambda: b"\a" in bc.transcript, "a beep")
        bc.expect("cb")

    def test_the_users_names_but_not_their_slips(self):
        bc = self.start()
        bc.ask("total=1; primes[0]=2; define triple(n) { return 3*n }")
        bc.ask("totla", "0")
        self.assert_completes(bc, "tot", "total")
        self.assert_completes(bc, "prim", "primes")
        self.assert_completes(bc, "tri", "triple")

    def test_names_of_the_block_being_typed(self):
        bc = self.start()
        bc.ask("define area(radius) {")
        self.assert_completes(bc, "rad", "radius")

    def test_the_common_part_and_then_a_list(self):
        bc = self.start("-l")
        bc.ask("atom[1]=1; atom=2")
        bc.type("1+ata\t")
        bc.expect("1+atan")
        bc.type(BACKSPACE * 2 + "\t")
        bc.expect("atan(x)     atan2(y,x)  atom        atom[]", "1+at")
        bc.type("om\r")
        bc.expect("1+atom", "3", "")

    def test_a_tab_in_a_string_is_a_tab(self):
        self.assert_completes(self.start(), '"sca\t|', '"sca    |')

    def test_a_recalled_line(self):
        bc = self.start()
        self.assert_completes(bc, UP + "+sca", "0+scale")
