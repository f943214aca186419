"""What the screen shows of a long line while it is edited."""

import random

from display import width_of
from session import BACKSPACE, DELETE, END, HOME, LEFT, RIGHT, UP, TerminalTest, control

SUM = "+".join(map(str, range(1, 41)))


def lay_out(text, cursor, columns):
    """The rows that the text should take, and the cursor's row and column."""
    rows, column, places = [""], 0, []
    for character in text:
        if width_of(character) > columns - column:
            rows, column = rows + [""], 0
        places.append((len(rows) - 1, column))
        shown = " " * min(8 - column % 8, columns - column) if character == "\t" else character
        rows[-1] += shown
        column += sum(map(width_of, shown))
        if column == columns:
            rows, column = rows + [""], 0
    return [row.rstrip() for row in rows], (places + [(len(rows) - 1, column)])[cursor]


class Line:
    """Types keys, and keeps beside bc's line the one that they should make."""

    def __init__(self, bc, marker=""):
        self.bc, self.marker = bc, marker
        self.before = self.after = ""
        self.first_row = bc.display.row

    def press(self, key):
        self.bc.type(control("V") + key if key == "\t" else key)
        before, after = self.before, self.after
        self.before, self.after = {
            LEFT: (before[:-1], before[-1:] + after),
            RIGHT: (before + after[:1], after[1:]),
            HOME: ("", before + after),
            END: (before + after, ""),
            BACKSPACE: (before[:-1], after),
            DELETE: (before, after[1:]),
            control("K"): (before, ""),
        }.get(key, (before + key, after))

    def is_shown(self):
        display = self.bc.display
        text = self.marker + self.before
        rows, (row, column) = lay_out(text + self.after, len(text), display.columns)
        if len(rows) > display.height:
            # Only the rows down to the cursor's are sure to show, and the last cell of the window stays empty.
            shown = display.rows()[display.top:display.row + 1]
            wanted = rows[max(row + 1 - len(shown), 0):row + 1]
            return display.column == column and shown[:-1] == wanted[:-1] and shown[-1] in (
                wanted[-1], wanted[-1][:-1].rstrip())
        if display.row - row != self.first_row and display.top < self.first_row:
            return False
        shown = "\n".join(display.rows()[display.row - row:])
        return display.column == column and shown.rstrip() == "\n".join(rows).rstrip()

    def check(self):
        self.bc.wait_until(self.is_shown, f"{self.before!r}, the cursor, and {self.after!r}")


class RandomEdits(TerminalTest):
    def edit(self, line, seed, alphabet, length):
        chance = random.Random(seed)
        for _ in range(60):
            while len(line.before + line.after) < length:
                line.press(chance.choice(alphabet))
            key = chance.choice([LEFT, RIGHT, BACKSPACE, DELETE, None] * 4 + [HOME, HOME, END, control("K")])
            for _ in range(chance.randint(1, 30 if key in (LEFT, RIGHT) else 4)):
                line.press(key or chance.choice(alphabet))
            line.check()

    def test_at_several_widths(self):
        for columns in 11, 30, 47, 80:
            with self.subTest(columns=columns):
                self.edit(Line(self.start(columns=columns)), columns, "0123456789+ ", 3 * columns)

    def test_on_other_terminals(self):
        for seed, name in enumerate(["screen", "vt100", "linux", "ansi", "no-such-terminal"]):
            with self.subTest(name):
                self.edit(Line(self.start(columns=20, TERM=name)), seed, "11+", 50)

    def test_behind_a_marker(self):
        bc = self.start(columns=25)
        bc.ask("{", then="brace>")
        self.edit(Line(bc, "brace> "), 1, "123+", 60)

    def test_with_wide_characters_and_tabs(self):
        for columns in 21, 30:
            with self.subTest(columns=columns):
                self.edit(Line(self.start(columns=columns)), columns, "12é世界世界\t", 40)

    def test_in_a_line_taller_than_the_window(self):
        self.edit(Line(self.start(columns=20, height=5)), 1, "0123456789", 130)


class LongLines(TerminalTest):
    def test_typing_at_the_start(self):
        bc = self.start(columns=30)
        bc.type(SUM + HOME + "1000+\r")
        bc.expect("0", *lay_out("1000+" + SUM, 0, 30)[0], "1820", "")

    def test_recalling_a_shorter_line(self):
        bc = self.start(columns=30)
        bc.type(SUM + UP + "+5\r")
        bc.expect("0", "0", "0+5", "5", "")

    def test_resizing_wraps_the_line_anew(self):
        bc = self.start()
        bc.type("1+" * 10)
        bc.expect("1+" * 10)
        bc.resize(30)
        bc.type("2+" * 10 + "3" + control("A") + "5+\r")
        bc.expect("0", "5+" + "1+" * 10 + "2+" * 4, "2+" * 6 + "3", "38", "")

    def test_control_l_clears_the_screen(self):
        bc = self.start(columns=20)
        bc.type("7" * 30 + control("L"))
        bc.wait_until(lambda: bc.rows() == ["7" * 20, "7" * 10], "the line alone")

    def test_plain_typing_is_only_echoed(self):
        bc = self.start()
        start = len(bc.transcript)
        for count in range(1, 4):
            bc.type("1")
            bc.expect("1" * count)
        bc.type("\r")
        bc.expect("111", "111", "")
        self.assertEqual(bc.transcript[start:], b"111\r\n111\r\n")

    def test_control_c_marks_the_end(self):
        bc = self.start(columns=20)
        bc.type("7" * 30 + HOME + "1")
        bc.expect("1" + "7" * 19, "7" * 11)
        bc.type(control("C"))
        bc.expect("0", "1" + "7" * 19, "7" * 11 + "^C", "")
        bc.ask("5", "5")


class UnknownTerminals(TerminalTest):
    def test_bring_no_complaint_and_have_their_keys(self):
        for name in "no-such-terminal", "":
            bc = self.start(TERM=name)
            bc.type(UP + "+23\x1b[1~" + DELETE + "4\x1b[4~5\r")
            bc.expect("4+235", "239", "")
            self.assertEqual(bc.rows(), ["0", "0", "4+235", "239", ""])
