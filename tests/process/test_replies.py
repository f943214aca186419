"""What bc says and does before it waits for a line that a program has not sent."""
import os
import select
import subprocess
import tempfile
import unittest

from common import BC, ENVIRONMENT, PATIENCE, run


class Replies(unittest.TestCase):
    def start(self, *args):
        self.bc = subprocess.Popen([BC, *args], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.STDOUT, env=ENVIRONMENT, bufsize=0)
        self.addCleanup(self.bc.__exit__, None, None, None)
        self.addCleanup(self.bc.kill)

    def ask(self, line):
        self.bc.stdin.write(line.encode() + b"\n")
        self.assertTrue(select.select([self.bc.stdout], [], [], PATIENCE)[0])
        return self.bc.stdout.readline().decode()

    def test_an_error_is_out_while_a_brace_is_open_and_is_not_repeated(self):
        self.start()
        self.assertIn("1: syntax error: found '{'", self.ask("4*{2+3"))
        self.assertEqual(self.ask("}\n7"), "7\n")

    def test_so_is_a_refusal(self):
        self.start("--std=posix")
        self.assertIn("1: Error: print", self.ask("if (1 < 2) { print 3"))
        self.assertIn("2: Error: exponent", self.ask("1e3"))
        self.assertEqual(self.ask("}\n7"), "7\n")

    def test_fail_fast_does_not_wait_for_the_brace(self):
        self.start("--fail-fast")
        self.assertIn("syntax error", self.ask("{ 1 2"))
        self.assertEqual(self.bc.wait(PATIENCE), 1)

    def test_looking_ahead_does_not_wait(self):
        self.start()
        self.assertEqual(self.ask("for (i = 0; i < 2; i++) if (i) 5"), "5\n")
        self.assertEqual(self.ask("stream"), "0\n")
        self.assertEqual(self.ask("i++"), "2\n")
        self.assertEqual(self.ask("6 # 1\\"), "6\n")


class LongWayAhead(unittest.TestCase):
    def test_an_else_is_found_however_far_below(self):
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "far.bc")
            with open(path, "w") as file:
                file.write("for (i = 0; i < 2; i++) if (i) 1\n" + "/* a comment */\n" * 100_000 + "else 2\n")
            result = run("", path)
        self.assertEqual((result.stdout, result.stderr), ("2\n1\n", ""))
