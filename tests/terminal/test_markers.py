"""Showing what is open, and that read() waits."""

from session import BC, TerminalTest, control

WILL_NOT_RUN = "This block will not run. End it, or press Ctrl-C to drop it."


class OpenBlocks(TerminalTest):
    def test_the_marker_names_the_innermost(self):
        bc = self.start()
        bc.ask("define f(x)", then="more>")
        bc.ask("{", marker="more>", then="brace>")
        bc.ask("/* a { and", marker="brace>", then="comment>")
        bc.ask('a " */ "two', marker="comment>", then="string>")
        bc.ask('lines"; if (x) {', marker="string>", then="brace>")
        bc.ask("}", marker="brace>", then="brace>")
        bc.ask("}", marker="brace>")

    def test_an_unfinished_statement_or_number(self):
        bc = self.start()
        bc.ask("if (1)", then="more>")
        bc.ask("12\\", marker="more>", then="more>")
        bc.ask("34", "1234", marker="more>")

    def test_nothing_is_open_after_a_definition_a_comment_or_a_mistake(self):
        bc = self.start()
        bc.ask("define f() { return 1 }")
        bc.ask('# { " \\')
        bc.type("1+)\r")
        bc.expect("  1+)", "    ^", "")

    def test_someone_who_is_stuck_is_told_the_way_out(self):
        bc = self.start()
        bc.ask('"', then="string>")
        bc.ask("quit", 'A string is open: " ends it, and Ctrl-C drops it.', marker="string>", then="string>")
        bc.type(control("C"))
        bc.expect("string> ^C", "")
        bc.ask("{", then="brace>")
        bc.ask("help", "A brace is open: } ends the block, and Ctrl-C drops it.", marker="brace>", then="brace>")

    def test_a_mistake_is_reported_at_its_line_and_once(self):
        bc = self.start()
        bc.ask("define f(x) {", then="brace>")
        bc.type("x = 1 +* 2\r")
        bc.expect("  x = 1 +* 2", "         ^", WILL_NOT_RUN, "brace>")
        bc.ask("return x", marker="brace>", then="brace>")
        bc.ask("}", marker="brace>")
        bc.type("f(1)\r")
        bc.expect_text("not defined")
        self.assertEqual(bc.transcript.count(b"syntax error"), 1)

    def test_each_option_hides_its_own_marker(self):
        for option, block, read in ("-P", "", "read>"), ("-R", "brace>", ""):
            bc = self.start(option)
            bc.ask("{", then=block)
            bc.ask("read() }", marker=block, then=read)
            bc.ask("7", "7", marker=read)

    def test_markers_show_without_the_editor(self):
        (self.home / ".editrc").write_text("edit off\n")
        bc = self.launch(BC)
        bc.expect_text("quit to leave.")
        bc.ask("{", then="brace>")
        bc.ask("read() }", marker="brace>", then="read>")
        bc.ask("7", "7", marker="read>")


class Reading(TerminalTest):
    def test_a_blank_line_is_no_answer(self):
        bc = self.start()
        bc.ask("read() * 2", then="read>")
        bc.ask("", marker="read>", then="read>")
        bc.ask("21", "42", marker="read>")

    def test_control_d_ends_only_the_read(self):
        bc = self.start()
        for _ in range(2):
            bc.ask("x = 5; x = read()", then="read>")
            bc.type(control("D"))
            bc.wait_until(lambda: [row.strip() for row in bc.rows()[-2:]] == ["^", ""], "a message")
            bc.ask("x", "5")
        bc.expect_text("end of input")
        bc.type(control("D"))
        self.assertEqual(bc.wait_for_exit(), 0)

    def test_control_d_ends_a_column_of_numbers(self):
        bc = self.start()
        for total in "7", "14":
            bc.ask("while (!eof()) s += read(); s", then="read>")
            bc.ask("3 4", marker="read>", then="read>")
            bc.type(control("D"))
            bc.expect(total, "")


class Advice(TerminalTest):
    def test_no_shell_variable_is_blamed(self):
        bc = self.start()
        for line, advice in ("* 5", "start with last"), ("+ 5", "nothing before it"), ("$x", "written without it"):
            bc.type(line + "\r")
            bc.expect_text(advice)
        self.assertNotIn(b"shell variable", bc.transcript)
