"""Ctrl-C, Ctrl-Z, the status line, and leaving the terminal as it was."""

import os
import re
import resource
import select
import shlex
import signal
import subprocess
import termios

from session import BC, PATIENCE, TerminalTest, control

SPIN = 'print "busy\\n"; while (1) {}'


def shows_status(bc):
    return re.fullmatch(r"calculating: \d+ s \(Ctrl-C stops it\)", bc.rows()[-1])


class Interrupts(TerminalTest):
    def interrupt(self, bc, line):
        bc.type(line + "\r")
        bc.wait_until(lambda: "busy" in bc.rows(), "the calculation to start")
        bc.type(control("C"))
        bc.expect_text("interrupted execution")
        # The calls in progress, if any, follow the caret.
        bc.wait_until(lambda: re.search(r"(\^|in \(main\).*)\n$", "\n".join(bc.rows())), "the whole message")

    def test_names_the_function_and_keeps_the_state(self):
        bc = self.start()
        bc.ask("x=5; define twice(n) { return 2*n }")
        bc.ask("define spin() { auto x; x=9; y=7; " + SPIN + " }")
        self.interrupt(bc, "spin(); z=1")
        bc.expect_text("func=spin")
        bc.ask("twice(x); y; z", "10", "7", "0")

    def test_stops_one_long_operation(self):
        for operation in "7^(10^9)", "s(1)":
            bc = self.start("-l")
            self.interrupt(bc, 'x=3; scale=10^8; print "busy\\n"; x=' + operation)
            bc.ask("x", "3")

    def test_drops_the_line_and_the_unfinished_block(self):
        bc = self.start()
        bc.ask("define f() { /* open", then="comment>")
        bc.type("1234")
        bc.expect("comment> 1234")
        bc.type(control("C"))
        bc.expect("comment> 1234^C", "")
        bc.ask("5", "5")

    def test_stops_read(self):
        bc = self.start()
        bc.type('x=3; print "x? "; x=read()\r')
        bc.expect("x?")
        bc.type(control("C"))
        bc.wait_until(lambda: [row.strip() for row in bc.rows()[-2:]] == ["^", ""], "the message")
        bc.ask("x", "3")

    def test_ends_bc_when_there_is_only_an_expression(self):
        bc = self.launch(BC, "-e", SPIN)
        bc.expect_text("busy")
        bc.type(control("C"))
        self.assertEqual(bc.wait_for_exit(), -signal.SIGINT)


class InterruptsOnAPipe(TerminalTest):
    def pipe(self, *arguments):
        bc = subprocess.Popen([BC, *arguments], env=self.environment(), bufsize=0, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(bc.__exit__, None, None, None)
        self.addCleanup(bc.kill)
        return bc

    def interrupt_after(self, bc, text):
        bc.stdin.write(text.encode())
        self.assertTrue(select.select([bc.stdout], [], [], PATIENCE)[0])
        self.assertEqual(bc.stdout.read(4), b"busy")
        bc.send_signal(signal.SIGINT)

    def test_sigint_ends_a_script(self):
        bc = self.pipe()
        self.interrupt_after(bc, SPIN + "\n")
        self.assertEqual(bc.wait(PATIENCE), -signal.SIGINT)

    def test_interactive_goes_on_with_the_next_line(self):
        bc = self.pipe("-i")
        self.interrupt_after(bc, 'x=5; print "busy"; while (1) {}\nx\n')
        output, errors = bc.communicate(timeout=PATIENCE)
        self.assertEqual((output, bc.returncode), (b"\n5\n", 0))
        self.assertIn(b"interrupted execution", errors)

    def test_interactive_drops_an_unfinished_block(self):
        bc = self.pipe("-i")
        self.interrupt_after(bc, 'print "busy"\n{ 1\n')
        self.assertEqual(bc.communicate(b"2\n", PATIENCE), (b"2\n", b""))


class StatusLine(TerminalTest):
    def test_counts_and_is_erased_before_a_message(self):
        bc = self.start()
        bc.type("while (1) {}\r")
        bc.wait_until(lambda: shows_status(bc), "a status line")
        first = bc.rows()
        bc.wait_until(lambda: shows_status(bc) and bc.rows() != first, "a later time")
        self.assertEqual(bc.rows()[:-1], first[:-1])
        self.assertNotRegex(bc.transcript, rb"calculating: [01] s")
        bc.type(control("C"))
        bc.expect_text("interrupted execution")
        self.assertNotIn("calculating", "".join(bc.rows()))

    def test_keeps_an_unfinished_line_and_is_erased_before_output(self):
        # Waiting for the next file stands in for a calculation whose end the test chooses.
        (self.home / "first").write_text('print "answer: "\n')
        os.mkfifo(self.home / "second")
        bc = self.launch(BC, "first", "second")
        bc.wait_until(lambda: shows_status(bc), "a status line")
        self.assertEqual(bc.rows()[:-1], ["answer:"])
        (self.home / "second").write_text("42\nquit\n")
        bc.wait_for_exit()
        self.assertEqual(bc.rows(), ["answer: 42", ""])

    def test_waiting_for_a_line_is_not_calculating(self):
        idle, dumb, busy = self.start(), self.start(TERM="dumb"), self.start()
        dumb.ask(SPIN, "busy")
        busy.type("while (1) {}\r")
        busy.wait_until(lambda: re.search(rb": ([3-9]|\d\d) s", busy.transcript), "three seconds to pass")
        idle.ask("1", "1")
        dumb.type(control("C"))
        dumb.expect_text("interrupted execution")
        self.assertNotIn(b"calculating", idle.transcript + dumb.transcript)


class Restoring(TerminalTest):
    def test_every_way_out(self):
        for keys in "quit\r", "halt\r", control("D"):
            bc = self.start()
            bc.type(keys)
            self.assertEqual(bc.wait_for_exit(), 0)
            self.assertEqual(bc.rows()[-1], "")
            self.assert_restored(bc)

    def test_a_fatal_error(self):
        bc = self.start("-", "missing")
        bc.type(control("D"))
        self.assertEqual(bc.wait_for_exit(), 1)
        self.assert_restored(bc)

    def test_fatal_signals(self):
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for number in signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGUSR1:
            for is_busy in False, True:
                bc = self.start()
                if is_busy:
                    bc.ask(SPIN, "busy")
                bc.process.send_signal(number)
                self.assertEqual(bc.wait_for_exit(), -number)
                self.assert_restored(bc)

    def test_a_terminal_that_takes_no_output_does_not_hold_off_a_signal(self):
        bc = self.start()
        termios.tcflow(bc.slave, termios.TCOOFF)
        bc.process.terminate()
        self.assertEqual(bc.wait_for_exit(), -signal.SIGTERM)
        self.assertEqual(bc.settings(), bc.original_settings)

    def test_suspending_and_resuming(self):
        script = f'set -m; {shlex.quote(BC)}; echo stopped; read -r line; fg >/dev/null; echo "ended $?"'
        shell = self.launch("sh", "-c", script)
        shell.expect_text("quit to leave.")
        shell.ask("x=40; x", "40")
        shell.type("x+" if self.has_editor else "")
        shell.expect("x+" if self.has_editor else "")
        shell.type(control("Z"))
        shell.expect_text("stopped")
        self.assert_restored(shell)
        shell.type("\r")
        if self.has_editor:
            shell.expect("", "x+")
            self.assertTrue(shell.is_editing())
        shell.type("2\r" if self.has_editor else "x+2\r")
        shell.expect("x+2", "42", "")
        shell.quit()
        shell.expect("ended 0", "")
        self.assert_restored(shell)
