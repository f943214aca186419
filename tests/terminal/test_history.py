"""Recalling lines, and the file that keeps them."""

import fcntl
import os
import pathlib
import resource
import stat

from session import BC, DOWN, UP, TerminalTest, control


def numbered(first, last):
    return [f"x={number}" for number in range(first, last + 1)]


class HistoryTest(TerminalTest):
    def setUp(self):
        super().setUp()
        self.file = self.home / ".local/state/bc/history"

    def seed(self, text):
        self.file.parent.mkdir(parents=True)
        self.file.write_text(text)

    def saved(self):
        return self.file.read_text().splitlines()


class Recall(HistoryTest):
    def test_arrows_and_search(self):
        bc = self.start()
        for line in "100+1", "200+2", "300+3":
            bc.ask(line, line[0] + "0" + line[0])
        bc.type(UP * 3 + DOWN + "0\r")
        bc.expect("200+20", "220", "")
        bc.type(control("R") + "100\r")
        bc.expect("101", "")

    def test_the_variable_limits_it_at_once(self):
        bc = self.start()
        bc.ask("11", "11")
        bc.ask("22", "22")
        bc.ask("history=2")
        bc.type(UP * 5 + "+1\r")
        bc.expect("22+1", "23", "")

    def test_zero_remembers_nothing(self):
        bc = self.start()
        bc.ask("history=0")
        bc.ask("1234", "1234")
        bc.type(UP + "5\r")
        bc.expect("5", "5", "")
        bc.ask("history=-1")
        bc.quit()
        self.assertEqual(self.saved(), ["0", "history=0", "quit"])


class File(HistoryTest):
    def test_is_the_lines_as_typed_and_private(self):
        bc = self.start()
        odd = b"/* \xc3\xa9\\n\t \xff \xe9t\xed\xb2\x80 */ 77"
        bc.type(b"\r  \rx=1\rx=1\r" + odd + b"\r")
        bc.expect("77", "")
        bc.type("dropped")
        bc.expect("dropped")
        bc.type(control("C"))
        bc.expect("")
        bc.quit()
        self.assertEqual(self.file.read_bytes(), b"0\nx=1\n" + odd + b"\nquit\n")
        self.assertEqual(stat.S_IMODE(self.file.stat().st_mode), 0o600)
        self.assertEqual(stat.S_IMODE(self.file.parent.stat().st_mode), 0o700)

    def test_the_next_run_recalls_the_same_bytes(self):
        self.seed("")
        self.file.write_bytes(b'"<\xc3\xa9\xff>"; 77\n')
        bc = self.start()
        bc.type(UP * 2 + "\r")
        bc.wait_until(lambda: b"<\xc3\xa9\xff>77" in bc.transcript, "the string")

    def test_the_environment_moves_it(self):
        self.start(XDG_STATE_HOME=str(self.home / "state")).quit()
        self.start(BC_HISTORY="mine", XDG_STATE_HOME=str(self.home / "unused")).quit()
        self.start(BC_HISTORY="").quit()
        self.assertEqual(sorted(os.listdir(self.home)), ["mine", "state"])
        self.assertEqual((self.home / "state/bc/history").read_text(), "0\nquit\n")
        self.start(XDG_STATE_HOME="relative").quit()
        self.assertEqual(self.saved(), ["0", "quit"])

    def test_keeps_the_last_thousand_lines_behind_a_link(self):
        self.seed("\n".join(numbered(1, 1200)) + "\n")
        link = self.home / "link"
        link.symlink_to(self.file)
        self.start(BC_HISTORY=str(link)).quit()
        self.assertEqual(self.saved(), numbered(203, 1200) + ["0", "quit"])
        self.assertTrue(link.is_symlink())
        self.assertEqual(os.listdir(self.file.parent), ["history"])
        self.assertEqual(stat.S_IMODE(self.file.stat().st_mode), 0o600)

    def test_never_holds_more_than_a_thousand_lines(self):
        self.seed("\n".join(numbered(1, 998)) + "\n")
        bc = self.start()
        for number in range(1, 5):
            bc.ask(str(number), str(number))
            self.assertEqual(len(self.saved()), 1000)
        self.assertEqual(self.saved(), numbered(4, 998) + list("01234"))

    def test_a_missing_home_is_not_made(self):
        bc = self.launch("env", f"HOME={self.home}/missing", BC)
        bc.expect_text("quit to leave.")
        bc.ask("6*7", "42")
        bc.quit()
        self.assertEqual(os.listdir(self.home), [])

    def test_one_written_by_release_1_0_loads_whole(self):
        written = pathlib.Path(__file__).with_name("history_of_1.0").read_bytes()
        self.seed("")
        self.file.write_bytes(written)
        lines = written.split(b"\n")[:-1]
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        # Each line that is entered again moves the next one to the same distance.
        for count in range(1, len(lines) + 1):
            bc.type(UP * len(lines) + control("A") + "#\r")
            bc.wait_until(lambda: self.file.read_bytes().count(b"\n") == len(lines) + count, "a new line")
        self.assertEqual(self.file.read_bytes(), written + b"".join(b"#" + line + b"\n" for line in lines))

    def test_mends_an_unfinished_last_line_and_loose_permissions(self):
        self.seed("1+1\n2+")
        self.file.chmod(0o644)
        self.start().quit()
        self.assertEqual(self.saved(), ["1+1", "2+", "0", "quit"])
        self.assertEqual(stat.S_IMODE(self.file.stat().st_mode), 0o600)

    def test_a_kill_loses_nothing(self):
        bc = self.start()
        bc.ask("6*7", "42")
        bc.process.kill()
        bc.wait_for_exit()
        self.assertEqual(self.saved(), ["0", "6*7"])

    def test_two_at_once_lose_nothing_while_others_trim(self):
        self.seed("\n".join(numbered(1, 1000)) + "\n")
        sessions = {name: self.start() for name in "ab"}
        for batch in range(8):
            passing = self.start()
            for name, bc in sessions.items():
                bc.type("".join(f"{name}={batch * 40 + i}\r" for i in range(40)))
            passing.quit()
        for bc in sessions.values():
            bc.quit()
        self.assertEqual(len(self.saved()), 1000)
        for name in sessions:
            own = [line for line in self.saved() if line.startswith(name)]
            self.assertEqual(own, [f"{name}={i}" for i in range(320)])

    def test_a_lock_that_is_never_released_does_not_stop_bc(self):
        self.seed("1\n")
        with open(self.file) as holder:
            fcntl.flock(holder, fcntl.LOCK_EX)
            self.start().quit()
        self.assertEqual(self.saved(), ["1", "0", "quit"])

    def test_an_unwritable_file_is_passed_over_in_silence(self):
        (self.home / "plain").touch()
        os.mkfifo(self.home / "pipe")
        for path in "plain/history", ".", "pipe":
            bc = self.start(BC_HISTORY=path)
            bc.type(UP + "+1\r")
            bc.expect("0+1", "1", "")
            bc.quit()
            self.assertEqual(bc.rows(), ["0", "0", "0+1", "1", "quit", ""])

    def test_a_limit_on_file_size_does_not_stop_bc(self):
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        resource.prlimit(bc.process.pid, resource.RLIMIT_FSIZE, (2, 2))
        bc.ask("6*7", "42")
        bc.ask("6*8", "48")
