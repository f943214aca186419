"""Editing a line, pasting, and completion."""

import os
import pathlib
import shlex

from session import BACKSPACE, BC, DELETE, END, ESCAPE, HOME, LEFT, RIGHT, UP, TerminalTest, control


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

    def test_a_question_survives_editing(self):
        bc = self.start()
        bc.type('print "how many?\\t"; read()+1\r')
        bc.expect("how many?")
        bc.type("99" + control("U") + "1" + control("A") + "4\r")
        bc.expect("how many?       41", "42", "")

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
        bc = self.start("--no-hints")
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
        bc.type(UP + "+1" + LEFT + "2" + RIGHT + "3" + HOME + DELETE + "5" + END + "0\r")
        bc.expect("5*7+2130", "2165", "")
        bc.type("123" + ESCAPE + "hx" + LEFT + "x\r")
        bc.expect("3", "3", "")

    def test_editrc_binds_keys(self):
        (self.home / ".editrc").write_text('bc:bind -s ^O "6*7"\n')
        bc = self.start()
        bc.type(control("O") + "\r")
        bc.expect("6*7", "42", "")

    def test_editrc_chooses_vi_and_tab_still_completes(self):
        (self.home / ".editrc").write_text("bind -v\n")
        bc = self.start()
        bc.type("-sqr\t16)\x1b0x\r")
        bc.expect("sqrt(16)", "4", "")

    def test_editrc_turns_editing_off(self):
        (self.home / ".editrc").write_text("edit off\n")
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        bc.ask("6*7", "42")
        self.assert_restored(bc)

    def test_the_terminals_own_characters(self):
        bc = self.start_after_stty("erase ^T kill ^O werase ^G")
        bc.type("9" + control("O") + "1+23 456" + control("G") + control("T") * 2 + "\r")
        bc.expect("1+2", "3", "")

    def test_bc_reads_on_if_libedit_cannot_be_loaded(self):
        for name in "libedit.so.2", "libedit.so.0":
            (self.home / name).write_text("not a library")
        bc = self.launch(BC, LD_LIBRARY_PATH=str(self.home))
        bc.expect_text("quit to leave.")
        bc.ask("6*7", "42")
        self.assertEqual(len(bc.rows()), 4)

    def test_a_script_does_not_load_libedit(self):
        os.mkfifo(self.home / "script")
        bc = self.launch(BC, "script")
        with open(self.home / "script", "w"):
            maps = pathlib.Path(f"/proc/{bc.process.pid}/maps")
            if not maps.exists():
                self.skipTest("no /proc")
            self.assertNotRegex(maps.read_text(), "libedit|libtinfo")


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
        bc.expect("x=read()", "read> 21", "x*2", "42", "")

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
