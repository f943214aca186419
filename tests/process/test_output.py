"""When output must be out, and what a failure to write does."""
import contextlib
import os
import resource
import select
import signal
import subprocess
import time
import unittest
from pathlib import Path

from common import BC, ENVIRONMENT, PATIENCE, SANITIZED, run


class Coprocess(unittest.TestCase):
    def start(self, *args, **options):
        self.bc = self.enterContext(subprocess.Popen([BC, *args], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                                     env=ENVIRONMENT, bufsize=0, **options))
        self.addCleanup(self.bc.kill)

    def exchange(self, said, wanted):
        self.bc.stdin.write(said)
        heard = b""
        while len(heard) < len(wanted) and select.select([self.bc.stdout], [], [], PATIENCE)[0]:
            more = self.bc.stdout.read(len(wanted) - len(heard))
            self.assertTrue(more, "bc ended")
            heard += more
        self.assertEqual(heard, wanted)

    def test_each_line_is_answered_before_the_next(self):
        self.start()
        self.exchange(b"1+1\r", b"2\n")
        self.exchange(b"\n3 # c\r\n", b"3\n")
        self.exchange(b"define f(x) {\nreturn x\n} f(4)\n", b"4\n")
        self.exchange(b'"number? "; read()\n', b"number? ")
        self.exchange(b"5\n", b"5\n")

    def test_output_is_out_during_an_endless_loop(self):
        self.start(preexec_fn=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM]))
        self.exchange(b'"working"; while (1) {}\n', b"working")

    def test_a_closed_pipe_ends_bc(self):
        for disposition, status in ((signal.SIG_DFL, -signal.SIGPIPE), (signal.SIG_IGN, 1)):
            self.start(preexec_fn=lambda: signal.signal(signal.SIGPIPE, disposition), stderr=subprocess.DEVNULL)
            self.exchange(b"while (1) 1\n", b"1\n")
            self.bc.stdout.close()
            self.assertEqual(self.bc.wait(PATIENCE), status)

    @unittest.skipIf(SANITIZED, "the sanitizers hold on to freed memory")
    def test_memory_is_flat_however_many_lines_come(self):
        self.start()

        def resident_pages_after(rounds):
            for _ in range(rounds):
                self.exchange(b"define f(x){return x+1.5}\nfor(i=0;i<1;i++)t=f(2)*10^40\n" * 500 + b"1\n", b"1\n")
            with open(f"/proc/{self.bc.pid}/statm") as sizes:
                _, resident, of_files, *_ = map(int, sizes.read().split())
            # The program's own code is paged in late, when a function has grown hot.
            return resident - of_files

        early = resident_pages_after(2)
        self.assertLess(resident_pages_after(200), early + 32)


class TimersWrite(unittest.TestCase):
    """The output of an endless loop is written only by the timer."""
    ENDLESS = '1; while (1) {}'

    def start(self, pipe, prepare):
        bc = self.enterContext(subprocess.Popen([BC, "-e", self.ENDLESS], stdout=pipe, stderr=subprocess.PIPE,
                                                env=ENVIRONMENT, preexec_fn=prepare))
        self.addCleanup(bc.kill)
        return bc

    def full_pipe(self, is_blocking=True):
        reader, writer = os.pipe()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, writer)
        os.set_blocking(writer, False)
        with contextlib.suppress(BlockingIOError):
            while True:
                os.write(writer, bytes(4096))
        os.set_blocking(writer, is_blocking)
        return writer

    def wait_until_asleep(self, bc):
        deadline = time.monotonic() + PATIENCE
        while Path(f"/proc/{bc.pid}/stat").read_text().split()[2] != "S":
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs a device that is always full")
    def test_a_failed_write_is_never_taken_for_false(self):
        for options, status in ([], 1), (["--test"], 2):
            with open("/dev/full", "w") as full:
                result = subprocess.run([BC, *options, "-e", '"x"; while (1) {}'], stdout=full, stderr=subprocess.PIPE,
                                        env=ENVIRONMENT, timeout=PATIENCE)
            self.assertIn(b"write error", result.stderr)
            self.assertEqual(result.returncode, status)

    def test_a_closed_pipe_ends_bc_in_silence(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        # Without room for a pending signal, bc falls back on its other timer.
        for prepare in None, lambda: resource.setrlimit(resource.RLIMIT_SIGPENDING, (0, 0)):
            bc = self.start(writer, prepare)
            self.assertEqual((bc.wait(PATIENCE), bc.stderr.read()), (-signal.SIGPIPE, b""))

    @unittest.skipUnless(os.path.exists("/proc/self/stat"), "needs /proc")
    def test_signals_end_bc_while_it_waits_on_a_full_pipe(self):
        for sent in signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGALRM:
            for is_blocking in True, False:
                bc = self.start(self.full_pipe(is_blocking), lambda: signal.signal(sent, signal.SIG_DFL))
                self.wait_until_asleep(bc)
                bc.send_signal(sent)
                self.assertEqual((bc.wait(PATIENCE), bc.stderr.read()), (-sent, b""))

    def test_an_inherited_alarm_does_too(self):
        bc = self.start(self.full_pipe(), lambda: signal.setitimer(signal.ITIMER_REAL, 0.3))
        self.assertEqual(bc.wait(PATIENCE), -signal.SIGALRM)


class Streams(unittest.TestCase):
    def test_output_comes_before_a_later_message(self):
        lines = run("1\n1/0\n2\n", stderr=subprocess.STDOUT).stdout.splitlines()
        self.assertEqual([line[:7] for line in lines], ["1", "Runtime", "2"])

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_is_a_message_and_status_1(self):
        for program in ("1\n", "1;halt\n", "while (1) 1\n"):
            with open("/dev/full", "w") as full:
                result = run(program, stdout=full)
            self.assertEqual((result.stderr, result.returncode), ("bc: write error: No space left on device\n", 1))


if __name__ == "__main__":
    unittest.main()
