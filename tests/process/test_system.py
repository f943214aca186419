"""bc among the limits, signals and descriptors that it inherits."""
import os
import resource
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import BC, ENVIRONMENT, PATIENCE, SANITIZED, run

KILOBYTE = 1 << 10
NOBODY = 65534


def run_prepared(prepare, *command, **streams):
    """Calls `prepare` in the new process, just before it becomes bc."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    result = subprocess.run(command, text=True, env=ENVIRONMENT, timeout=PATIENCE, preexec_fn=prepare, **streams)
    return result.stdout, result.stderr, result.returncode


def limit(kind, size):
    resource.setrlimit(kind, (size, size))


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def file(self, contents):
        path = self.folder / "script.bc"
        path.write_bytes(contents)
        return path


@unittest.skipIf(SANITIZED, "needs a cap on the address space")
class Memory(unittest.TestCase):
    def check(self, program, output, kilobytes):
        result = run(program + "\n", "-l", memory=kilobytes * KILOBYTE)
        self.assertEqual((result.stdout, result.stderr, result.returncode), (f"{output}\n", "", 0))

    def test_small_jobs_run_under_a_small_cap(self):
        self.check("+".join(map(str, range(1, 20001))), 200010000, 20000)
        self.check("length(3^1000000)", 477122, 20000)
        self.check("scale=20000; length(4*a(1))", 20001, 20000)
        self.check("for(i=0;i<50000;i++)a[i]=10^40+i; a[49999]-a[0]", 49999, 20000)
        self.check("define f(n){if(n)return f(n-1)+1}\nf(20000)", 20000, 20000)
        self.check("(1+" * 1000 + "1" + ")" * 1000, 1001, 20000)

    def test_the_last_megabytes_under_a_cap_are_used(self):
        # Each number takes 100 KB. The caps span a step of the heap, so at least one leaves most of a step over.
        program = "x=10^225000; for(n=0;1;n++)a[n]=x+n\na[0]=0; a[1]=0; n\n"
        counts = [int(run(program, memory=megabytes << 20).stdout) for megabytes in (300, 311, 322)]
        self.assertGreater(min(counts[1] - counts[0], counts[2] - counts[1]), 80)


@unittest.skipIf(SANITIZED, "the sanitizers need a thread and a large stack")
class WithoutThreads(InFolder):
    def check(self, program, output):
        # The limit does not bind root, and another user may not be able to reach the build.
        self.folder.chmod(0o755)
        copy = shutil.copy(BC, self.folder)

        def forbid_threads():
            if os.geteuid() == 0:
                os.setuid(NOBODY)
            limit(resource.RLIMIT_NPROC, 0)
            limit(resource.RLIMIT_STACK, 128 * KILOBYTE)

        self.assertEqual(run_prepared(forbid_threads, copy, input=program + "\n"), (f"{output}\n", "", 0))

    def test_nesting_on_a_small_stack(self):
        for depth in 10, 119, 200, 5000:
            self.check("(1+" * depth + "1" + ")" * depth, depth + 1)
            self.check("if(0)0 else " * depth + "7", 7)

    def test_long_arithmetic(self):
        self.check("3^3000000%1000000007", pow(3, 3000000, 1000000007))


class Signals(unittest.TestCase):
    ENDLESS = "1;while(1){}\n"

    def test_an_inherited_alarm_ends_bc(self):
        result = run_prepared(lambda: signal.alarm(1), BC, input=self.ENDLESS)
        self.assertEqual(result[1:], ("", -signal.SIGALRM))

    def test_signals_keep_their_default_action(self):
        for sent in signal.SIGALRM, signal.SIGVTALRM, signal.SIGUSR1, signal.SIGINT, signal.SIGTERM:
            with subprocess.Popen([BC, "-e", self.ENDLESS], stdout=subprocess.PIPE, env=ENVIRONMENT,
                                  preexec_fn=lambda: signal.signal(sent, signal.SIG_DFL)) as bc:
                self.addCleanup(bc.kill)
                self.assertEqual(bc.stdout.readline(), b"1\n")
                bc.send_signal(sent)
                self.assertEqual(bc.wait(PATIENCE), -sent)

    def test_blocked_and_ignored_signals_change_nothing(self):
        def block_and_ignore():
            signal.signal(signal.SIGCHLD, signal.SIG_IGN)
            signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())

        self.assertEqual(run_prepared(block_and_ignore, BC, input="-(" * 500 + "1" + ")" * 500), ("1\n", "", 0))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_ends_an_endless_loop(self):
        # Without room for a pending signal, the system grants no timer of the clock.
        for prepare in (None, lambda: limit(resource.RLIMIT_SIGPENDING, 0),
                        lambda: signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())):
            with open("/dev/full", "w") as full:
                result = run_prepared(prepare, BC, input=self.ENDLESS, stdout=full)
            self.assertEqual(result[1:], ("bc: write error: No space left on device\n", 1))


class Descriptors(InFolder):
    def run_closed(self, descriptors, script):
        return run_prepared(lambda: [os.close(each) for each in descriptors], BC, self.file(script), input="5\n")

    def test_read_finds_a_closed_input_empty_and_leaves_the_script_alone(self):
        output, errors, status = self.run_closed([0], b"x=read()\n" + b"7\n" * 100_000)
        self.assertEqual((output.count("7\n"), errors.count("Runtime error"), status), (100_000, 1, 0))
        self.assertIn("end of input", errors.lower())

    def test_a_closed_output_is_a_write_error(self):
        _, errors, status = self.run_closed([1], b"read()\n")
        self.assertEqual((errors, status), ("bc: write error: Bad file descriptor\n", 1))

    def test_a_closed_error_stream_loses_only_messages(self):
        self.assertEqual(self.run_closed([2], b"1/0\nread()\n"), ("5\n", "", 0))
        self.assertEqual(self.run_closed([0, 1, 2], b"x=read()\n")[2], 0)

    def test_a_seekable_input_is_left_past_the_last_line_used(self):
        for used, rest, encoding in [("1\nquit\n", "rest\n", "utf-8"), ("1;halt;2\n", "3\n" * 100_000, "utf-8"),
                                     ("x=2\n" * 30_000 + "1\nhalt\n", "rest", "utf-8"), ("1\nquit", "", "utf-8"),
                                     ("x=read()\n1\nx\r\nquit\r\n", "\nrest\r\n", "utf-8"),
                                     ("\ufeff1\r\nquit\r\n", "r\u00e9st \U0001f600\r\n", "utf-16-le")]:
            with self.subTest(used[-20:]), open(self.file((used + rest).encode(encoding)), "rb", 0) as shared:
                self.assertEqual(run_prepared(None, BC, stdin=shared), ("1\n", "", 0))
                self.assertEqual(shared.tell(), len(used.encode(encoding)))

    def test_a_script_that_halts_leaves_the_data_that_it_did_not_read(self):
        script = self.file(b"read()\nhalt\n")
        with tempfile.TemporaryFile(buffering=0) as shared:
            shared.write(b"1\n2\n3\n")
            shared.seek(0)
            self.assertEqual([run_prepared(None, BC, script, stdin=shared)[0] for _ in "123"], ["1\n", "2\n", "3\n"])

    def test_a_calculation_as_a_file_name_gets_the_next_step(self):
        for name in "1+1", "22/7", "scale=2; sqrt(x)", "5-3":
            self.assertIn(f"run: bc -e '{name}'", run("", name).stderr)
        for name in "missing", "lib/a-b.bc", "c++.bc", "", "data/2":
            self.assertEqual(run("", name).stderr, f"File {name} is unavailable. No such file or directory\n")


if __name__ == "__main__":
    unittest.main()
