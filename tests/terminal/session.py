"""Runs bc on a pseudo-terminal. The environment names the program as BC."""

import fcntl
import os
import pathlib
import select
import signal
import struct
import subprocess
import tempfile
import termios
import time
import unittest

from display import Display

BC = os.path.abspath(os.environ["BC"])
# Only a failing test waits this long.
PATIENCE = 20

UP, DOWN, RIGHT, LEFT = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
HOME, END, BACKSPACE, DELETE, ESCAPE = "\x1b[H", "\x1b[F", "\x7f", "\x1b[3~", "\x1b"


def control(letter):
    return chr(ord(letter) & 0x1F)


def take_terminal():
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    # A suite started in the background, or under nohup, would pass these on as ignored.
    for number in signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTSTP:
        signal.signal(number, signal.SIG_DFL)


class Session:
    def __init__(self, command, environment, columns, height, **streams):
        self.master, self.slave = os.openpty()
        os.set_blocking(self.master, False)
        self.display = Display(columns, height)
        self.resize(columns)
        self.original_settings = self.settings()
        self.transcript = b""
        streams = {"stdin": self.slave, "stdout": self.slave, "stderr": self.slave, **streams}
        self.process = subprocess.Popen(command, env=environment, cwd=environment["HOME"],
                                        start_new_session=True, preexec_fn=take_terminal, **streams)

    def close(self):
        self.process.kill()
        self.process.communicate()
        os.close(self.master)
        os.close(self.slave)

    def settings(self):
        return termios.tcgetattr(self.slave)

    def is_editing(self):
        return not self.settings()[3] & termios.ICANON

    def resize(self, columns):
        self.display.columns = columns
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", self.display.height, columns, 0, 0))

    def rows(self):
        return self.display.rows()

    def take_output(self, timeout):
        if not select.select([self.master], [], [], timeout)[0]:
            return False
        data = os.read(self.master, 65536)
        self.transcript += data
        self.display.feed(data)
        return True

    def wait_until(self, condition, description):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            if time.monotonic() > deadline:
                screen = "\n".join(self.rows()[-30:])
                raise AssertionError(f"expected {description}; the screen ends:\n{screen}")
            self.take_output(0.01)

    def type(self, keys):
        unsent = keys.encode() if isinstance(keys, str) else keys

        def send_some():
            nonlocal unsent
            if select.select([], [self.master], [], 0)[1]:
                unsent = unsent[os.write(self.master, unsent):]
            return not unsent

        self.wait_until(send_some, "the input to be read")

    def expect(self, *rows):
        """Waits until these are the last rows; an empty last one is the cursor on a fresh line."""
        self.wait_until(lambda: self.rows()[-len(rows):] == list(rows), rows)

    def expect_text(self, text):
        self.wait_until(lambda: any(text in row for row in self.rows()), repr(text))

    def ask(self, line, *answer, marker="", then=""):
        """Enters a line behind one marker, and waits for its answer and the next marker."""
        self.type(line + "\r")
        self.expect(f"{marker} {line}".strip() if marker else line, *answer, then)

    def wait_for_exit(self):
        self.wait_until(lambda: self.process.poll() is not None, "the program to end")
        while self.take_output(0):
            pass
        return self.process.returncode

    def quit(self):
        self.type("quit\r")
        status = self.wait_for_exit()
        assert status == 0, (status, self.rows())


class TerminalTest(unittest.TestCase):
    has_editor = os.environ.get("BC_HAS_EDITOR") != "false"

    def setUp(self):
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.home = pathlib.Path(directory.name)

    def environment(self, **changes):
        kept = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}
        return {**kept, "PATH": os.defpath, "HOME": str(self.home), "TERM": "xterm", **changes}

    def launch(self, *command, columns=80, height=24, streams=None, **environment):
        session = Session(command, self.environment(**environment), columns, height, **(streams or {}))
        self.addCleanup(session.close)
        return session

    def start(self, *arguments, **options):
        """A quiet bc that is ready for keys."""
        bc = self.launch(BC, "-q", *arguments, **options)
        if self.has_editor and options.get("TERM") != "dumb":
            bc.wait_until(bc.is_editing, "the editor to start")
        bc.ask("0", "0")
        return bc

    def start_after_stty(self, settings, *arguments):
        """A bc that has printed its banner, and so has settled how it will read."""
        bc = self.launch("sh", "-c", f'stty {settings}; exec "$0" "$@"', BC, *arguments)
        bc.expect_text("quit to leave.")
        return bc

    def assert_restored(self, session):
        self.assertEqual(session.settings(), session.original_settings)
        self.assertFalse(session.display.marks_pastes)
