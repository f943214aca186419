"""The banner, colour, the terminal's settings, and what makes a session interactive."""

import subprocess

from session import BC, TerminalTest, control


class Greeting(TerminalTest):
    def test_banner_is_one_line_and_there_is_no_prompt(self):
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        bc.ask("1+1", "2")
        self.assertRegex(bc.rows()[0], r"^bc 2\.\d.*help.*`warranty'\.$")
        self.assertEqual(bc.rows()[1:], ["1+1", "2", ""])

    def test_quiet_has_no_banner(self):
        self.assertEqual(self.start().rows(), ["0", "0", ""])

    def test_a_script_that_quits_gets_no_banner_or_escapes(self):
        (self.home / "script").write_text("6*7\nquit\n")
        bc = self.launch(BC, "script")
        self.assertEqual(bc.wait_for_exit(), 0)
        self.assertEqual(bc.transcript, b"42\r\n")

    def test_a_script_that_asks_gets_no_banner(self):
        (self.home / "script").write_text('print "x? "; read() * 2\nquit\n')
        bc = self.launch(BC, "script")
        bc.expect("x?")
        if self.has_editor:
            bc.wait_until(bc.is_editing, "the editor to start")
        bc.type("21\r")
        self.assertEqual(bc.wait_for_exit(), 0)
        self.assertEqual(bc.rows(), ["x? 21", "42", ""])

    def test_piped_output_is_not_interactive(self):
        bc = self.launch(BC, streams={"stdout": subprocess.PIPE})
        bc.type("help\r" + control("D"))
        self.assertEqual(bc.wait_for_exit(), 0)
        self.assertEqual(bc.process.stdout.read(), b"0\n")
        self.assertEqual(list(self.home.iterdir()), [])

    def test_a_block_left_open_by_a_file_is_reported(self):
        (self.home / "script").write_text("define f(x) {\n")
        bc = self.launch(BC, "script")
        bc.expect_text("quit to leave.")
        self.assertIn("script 1: syntax error", bc.rows()[0])
        bc.ask("1+1", "2")

    def test_control_d_leaves_even_if_typed_before_bc_starts(self):
        bc = self.launch("sh", "-c", 'read -r go; exec "$0" -q', BC)
        bc.type("go\r6*7\r" + control("D"))
        self.assertEqual(bc.wait_for_exit(), 0)
        self.assertIn("42", bc.rows())

    def test_what_follows_quit_is_left_for_the_shell(self):
        bc = self.launch("sh", "-c", '"$0"; read -r line; echo "got $line"', BC)
        bc.expect_text("quit to leave.")
        bc.type("quit\rnext\r")
        bc.wait_until(lambda: b"next" in bc.transcript, "the line to reach the shell")
        bc.type("\r")
        bc.expect_text("got next")


class Settings(TerminalTest):
    def test_the_end_of_file_character(self):
        bc = self.start_after_stty("eof ^T")
        if self.has_editor:
            bc.type(control("D"))
        bc.ask("6*7", "42")
        bc.type(control("T"))
        self.assertEqual(bc.wait_for_exit(), 0)

    def test_without_echo_nothing_typed_is_shown_or_kept(self):
        bc = self.start_after_stty("-echo")
        bc.type("123*2\r")
        bc.expect("246", "")
        bc.quit()
        self.assertEqual(bc.rows()[1:], ["246", ""])
        self.assertEqual(list(self.home.iterdir()), [])


class Diagnostics(TerminalTest):
    def is_coloured(self, **environment):
        bc = self.start(**environment)
        bc.type("1/0\r")
        bc.expect("  1/0", "   ^", "")
        return b"\x1b[1;31m" in bc.transcript

    def test_colour(self):
        self.assertTrue(self.is_coloured())
        self.assertTrue(self.is_coloured(NO_COLOR=""))
        self.assertFalse(self.is_coloured(NO_COLOR="1"))

    def test_redirected_errors_are_plain(self):
        bc = self.start(streams={"stderr": subprocess.PIPE})
        bc.ask("1/0")
        bc.quit()
        self.assertRegex(bc.process.stderr.read(), rb"\ARuntime error[ -~]*\n\Z")

    def test_a_message_starts_on_its_own_line(self):
        bc = self.start()
        bc.type('print "partial"; 1/0\r')
        bc.expect_text("Divide by zero")
        self.assertEqual(bc.rows()[3], "partial")
