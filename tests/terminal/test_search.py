"""Searching the history."""

from session import BACKSPACE, DELETE, DOWN, ESCAPE, LEFT, UP, TerminalTest, control

SEARCH = control("R")


class SearchTest(TerminalTest):
    editrc = ""

    def start_with(self, *lines):
        (self.home / ".editrc").write_text(self.editrc)
        (self.home / "history").write_text("".join(line + "\n" for line in lines))
        return self.start(BC_HISTORY="history")


class EmacsStyle(SearchTest):
    def test_the_text_is_no_pattern(self):
        bc = self.start_with("1.5*2", "a[1]+2*3", "2^3", "125", "a1+223")
        for text, line, result in ("1.5", "1.5*2", "3.0"), ("[1]+2*3", "a[1]+2*3", "6"), ("^3", "2^3", "8"):
            bc.type(SEARCH + text)
            bc.expect(f"(search) {text}: {line}")
            bc.type("\r")
            bc.expect(line, result, "")

    def test_a_failed_search_runs_nothing(self):
        bc = self.start_with("125")
        bc.type("7" + SEARCH + "1.5")
        bc.expect("(no match) 1.5: 7")
        bc.type("\r+1\r")
        bc.expect("0", "0", "7+1", "8", "")

    def test_again_backspace_and_giving_up(self):
        bc = self.start_with("11+1", "11+2", "11+2", "13")
        bc.type("5" + SEARCH + "11" + SEARCH)
        bc.expect("(search) 11: 11+1")
        bc.type(BACKSPACE)
        bc.expect("(search) 1: 13")
        bc.type(control("G") + "\r")
        bc.expect("5", "5", "")
        bc.type(SEARCH * 2)
        bc.expect("(search) 1: 13")

    def test_a_special_key_ends_it_and_then_acts(self):
        bc = self.start_with("12345+1")
        bc.type(SEARCH + "234" + LEFT + "9\r")
        bc.expect("912345+1", "912346", "")
        bc.type(SEARCH + "234" + DELETE + "\r")
        bc.expect("91345+1", "91346", "")

    def test_up_and_down_go_on_from_the_match(self):
        bc = self.start_with("1", "2", "3", "4")
        bc.type(SEARCH + "2" + DOWN + "+10\r")
        bc.expect("0", "3+10", "13", "")
        bc.type(SEARCH + "2" + UP + "+20\r")
        bc.expect("13", "1+20", "21", "")

    def test_control_c_drops_it(self):
        bc = self.start_with("6*7")
        bc.type(SEARCH + "6")
        bc.expect("(search) 6: 6*7")
        bc.type(control("C"))
        bc.expect("(search) 6: 6*7^C", "")
        bc.ask("5", "5")


class ChosenInEditrc(EmacsStyle):
    editrc = "bind -e\nbind ^R em-inc-search-prev\n"


class ViStyle(EmacsStyle):
    editrc = "bind -v\n"

    def test_a_slash_recalls_and_runs_nothing(self):
        bc = self.start_with("1.5+1", "1.5+2", "1.5+3", "125")
        bc.type(ESCAPE + "/1.5\rnnNA0\r")
        bc.expect("0", "0", "1.5+20", "21.5", "")

    def test_an_arrow_does_not_run_the_match(self):
        bc = self.start_with("11", "6*7")
        bc.type(ESCAPE + "/6*" + UP + "A+1\r")
        bc.expect("0", "0", "11+1", "12", "")
