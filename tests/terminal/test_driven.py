"""A terminal that is dumb or does not echo, where a program such as Expect or Emacs is driving bc."""

import re

from session import BC, TerminalTest, control

MESSAGE = rb"[^\r\n\x1b]+\r\n"


class Driven(TerminalTest):
    def each_terminal(self, *arguments):
        for settings, name in ("echo", "dumb"), ("-echo", "xterm"), ("-echo", "dumb"):
            with self.subTest(settings=settings, name=name):
                bc = self.launch("sh", "-c", f'stty {settings}; exec "$0" "$@"', BC, *arguments, columns=20, TERM=name)
                bc.wait_until(lambda: bc.transcript.endswith(b"`warranty'.\r\n"), "the banner")
                self.assertEqual(bc.transcript.count(b"warranty"), 1)
                self.echoes = settings == "echo"
                yield bc

    def exchange(self, bc, line, reply=b""):
        """Sends the line, and waits for its echo and the reply. Anything more fails the next exchange."""
        echo = re.escape(line.encode()) + b"\r\n" if self.echoes else b""
        if b"warranty" in bc.transcript:
            bc.transcript = b""
        bc.type(line + "\r")
        bc.wait_until(lambda: re.match(echo + reply, bc.transcript), f"only the reply to {line}")
        bc.transcript = bc.transcript[re.match(echo + reply, bc.transcript).end():]

    def test_there_are_only_replies(self):
        for bc in self.each_terminal():
            self.exchange(bc, "1/3; never", rb"0\r\n0\r\n")
            self.exchange(bc, "exit", rb"0\r\n")
            self.exchange(bc, "+".join("1" * 30), rb"30\r\n")
            self.exchange(bc, "define f(x) {")
            self.exchange(bc, "\treturn\t1/x }")
            self.exchange(bc, "f(0)", rb"Runtime error" + MESSAGE)
            self.exchange(bc, "4*{2+3", rb"\(standard_in\) \d+: syntax error" + MESSAGE)
            self.exchange(bc, "}")
            self.exchange(bc, "read()")
            self.exchange(bc, "7", rb"7\r\n")
            self.exchange(bc, "quit")
            self.assertEqual((bc.wait_for_exit(), bc.transcript), (0, b""))
            self.assertEqual(list(self.home.iterdir()), [])

    def test_hints_can_be_asked_for(self):
        for bc in self.each_terminal("--hints"):
            self.exchange(bc, "1/3", rb"0\r\nhint: " + MESSAGE)

    def test_a_line_that_the_terminal_cuts_is_not_run(self):
        bc = self.start_after_stty("-echo")
        bc.type("+".join("1" * 3000) + "\r6*7\r" + control("D"))
        bc.wait_for_exit()
        self.assertRegex(bc.transcript, rb"\.\r\n(3000|bc: the terminal has cut[ -~]*)\r\n42\r\n\Z")

    def test_a_raw_terminal_ends_lines_with_a_return(self):
        bc = self.start_after_stty("raw -echo")
        bc.type("6*7\r")
        bc.expect_text("42")

    def test_a_start_in_the_background_is_not_taken_for_one(self):
        script = 'set -m; stty -echo; "$0" script & read -r go; stty echo; fg >/dev/null'
        (self.home / "script").write_text("6*7\n")
        bc = self.launch("sh", "-c", script, BC)
        bc.expect_text("42")
        bc.type("\r")
        bc.expect_text("quit to leave.")
        bc.ask("{", then="brace>")
