"""Just enough of a VT100 to see what a person would see."""

import codecs
import re
import unicodedata

SEQUENCE = re.compile(r"\x1b\[([?0-9;]*)([@-~])|\x1b([^\[])|([^\x1b])", re.DOTALL)


def width_of(character):
    return 2 if unicodedata.east_asian_width(character) == "W" else 1


class Display:
    """Rows that scroll out of the window are kept, so a test can look at the whole session."""

    def __init__(self, columns, height):
        self.columns, self.height = columns, height
        self.top = 0
        self.cells = [[]]
        self.row = self.column = 0
        self.saved = (0, 0)
        self.marks_pastes = False
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.unfinished = ""

    def rows(self):
        """The text of each row, down to the cursor or to the last text below it."""
        rows = ["".join(cells).rstrip() for cells in self.cells]
        while len(rows) > self.row + 1 and not rows[-1]:
            rows.pop()
        return rows

    def feed(self, data):
        text, at = self.unfinished + self.decoder.decode(data), 0
        while match := SEQUENCE.match(text, at):
            at = match.end()
            parameter, command, escape, character = match.groups()
            if command:
                self.control(command, parameter)
            elif escape:
                self.escape(escape)
            else:
                self.put(character)
        self.unfinished = text[at:]

    def go_to_row(self, row):
        self.row = max(row, self.top)
        self.top = max(self.top, self.row + 1 - self.height)
        self.cells += [[] for _ in range(self.row + 1 - len(self.cells))]

    def line(self):
        cells = self.cells[self.row]
        cells += [" "] * (self.columns + 1 - len(cells))
        return cells

    def put(self, character):
        if character == "\n":
            self.go_to_row(self.row + 1)
        elif character == "\r":
            self.column = 0
        elif character == "\b":
            self.column = max(min(self.column, self.columns - 1) - 1, 0)
        elif character == "\t":
            self.column += 8 - self.column % 8
        elif character >= " ":
            width = width_of(character)
            if self.column + width > self.columns:
                self.column = 0
                self.go_to_row(self.row + 1)
            cells = self.line()
            # Writing over half of a wide character blanks the other half.
            if cells[self.column] == "":
                cells[self.column - 1] = " "
            if cells[self.column + width] == "":
                cells[self.column + width] = " "
            cells[self.column:self.column + width] = [character, ""][:width]
            self.column += width

    def escape(self, letter):
        if letter == "7":
            self.saved = (self.row, self.column)
        elif letter == "8":
            self.row, self.column = self.saved
        elif letter in "DM":
            self.go_to_row(self.row + (1 if letter == "D" else -1))
        else:
            raise AssertionError(f"unknown escape {letter!r}")

    def control(self, command, parameter):
        count = int(parameter) if parameter.isdigit() else 1
        if command != "m" and parameter != "?2004":
            self.column = min(self.column, self.columns - 1)
        if parameter == "?2004":
            self.marks_pastes = command == "h"
        elif command in "AB":
            self.go_to_row(self.row + (count if command == "B" else -count))
        elif command in "CD":
            self.column = max(self.column + (count if command == "C" else -count), 0)
        elif command == "G":
            self.column = count - 1
        elif command in "JK":
            del self.line()[self.column:]
            if command == "J":
                del self.cells[self.row + 1:]
        elif command == "H" and not parameter:
            self.row, self.column = self.top, 0
        elif command != "m":
            raise AssertionError(f"unknown control sequence {parameter}{command}")
