"""Recalling a block of several lines as one."""

import subprocess

from session import BACKSPACE, BC, UP, TerminalTest, control

# Each block, the line that it becomes, and what to ask afterwards. The arrow is a line break that must stay.
BLOCKS = [
    ("define f(x) {\n  auto a, b\n  a = x\n\n\treturn a * 2\n}", "define f(x) { auto a, b; a = x; return a * 2 }",
     "f(4)"),
    ("define f(x)\n\n{\nauto a\n}", "define f(x) { auto a; }", "f(4)"),
    ("define void f() { # why */ not\n1 # one\n# two\n2; # end\n} # kept",
     "define void f() { /* why * / not */ 1; /* one */ /* two */ 2; /* end */ } # kept", "f()"),
    ("for (i = 0; i < 2; i++)\nif (i)\nwhile (j++ < 2)\nj", "for (i = 0; i < 2; i++) if (i) while (j++ < 2) j", ""),
    ("{\nif (0) 1\n# no\nelse\n2\nif (1) {\n3\n}\nelse 4\nsqrt(25)\n(6)\n-7\n}",
     "{ if (0) 1 /* no */ else 2; if (1) { 3 } else 4; sqrt(25); (6); -7 }", ""),
    ("{\nfor (i = 0; i < 3; i++);\ni\nif (0)\n;\n8\n}", "{ for (i = 0; i < 3; i++); i; if (0) ; 8 }", ""),
    ("define f() {\nreturn\n5\n}", "define f() { return; 5 }", "f()"),
    ("if (0) 1\n\nelse {\n2\n}", "if (0) 1 else { 2 }", ""),
    ("1 /* a *\n/ # \" {\n*/ + 2", "1 /* a * / # \" { */ + 2", ""),
    ("12\\\n34.\\\n5 -\\\n-\\\nx1\\\n-1", "1234.5 - - x1 -1", ""),
    ('print "a # {\n  b", 1, "\n"', 'print "a # {\\n  b", 1, "\\n"', ""),
    ('{ print 1\n"a\\n\n/* b\n" }', '{ print 1; "a\\n↵/* b↵" }', ""),
    ('x = "a\nb"', 'x = "a↵b"', "length(x)"),
]


class BlockTest(TerminalTest):
    def saved(self):
        return (self.home / "history").read_text().replace("\x1f", "↵").split("\n")[:-1]

    def enter(self, text, *arguments):
        bc = self.start("--no-hints", *arguments, columns=200, BC_HISTORY="history")
        bc.type(text.replace("\n", "\r") + "\r")
        return bc


class Joining(BlockTest):
    def check(self, block, joined, question, *arguments):
        (self.home / "history").write_text("")
        self.enter(block, *arguments).quit()
        self.assertEqual(self.saved()[-2:], [joined, "quit"])

        # A later run recalls it, and prints what the block itself does.
        wanted = subprocess.run([BC, *arguments], input=f"{block}\n{question}\n", text=True, capture_output=True,
                                env=self.environment(), check=True)
        self.assertEqual(wanted.stderr, "")
        bc = self.enter(UP * 3, *arguments)
        if question:
            bc.type(question + "\r")
        bc.quit()
        self.assertEqual(bc.rows()[2:-2], [joined, *[question] * bool(question), *wanted.stdout.splitlines()])

    def test_the_line_means_the_same(self):
        for case in BLOCKS:
            with self.subTest(case[0]):
                self.check(*case)

    def test_the_line_keeps_to_the_dialect(self):
        block = "define f(x) {\nauto a\nif (x) {\nreturn (1)\n}\n}"
        self.check(block, "define f(x) {↵ auto a; if (x) { return (1) } }", "f(2)", "-s")
        self.check(block, "define f(x) { auto a; if (x) { return (1) } }", "f(2)", "--std=gnu")
        self.check("{\nif (0) 1 else\n2\n3\n}", "{ if (0) 1 else 2; 3 }", "", "--std=gnu")


class Recalling(BlockTest):
    def test_a_block_with_a_mistake_can_be_mended(self):
        bc = self.enter("define f(x) {\nreturn x +* 2\n}")
        bc.expect("brace> }", "")
        bc.type(UP)
        bc.expect("define f(x) { return x +* 2 }")
        bc.type(BACKSPACE * 5 + " 2 }\r")
        bc.ask("f(1)", "3")

    def test_a_block_that_a_mistake_ends_early(self):
        self.enter("if (1 +)\n5\n{\n{\nquit").wait_for_exit()
        self.assertEqual(self.saved(), ["0", "if (1 +)", "5", "{ { quit"])

    def test_a_dropped_block_goes_on_where_it_stopped(self):
        bc = self.enter("define f(x) {\nx += 1 # more")
        bc.expect("brace> x += 1 # more", "brace>")
        bc.type(control("C"))
        bc.expect("brace> ^C", "")
        bc.type(UP + "\rreturn x }\r")
        bc.ask("f(1)", "2")
        self.assertEqual(self.saved()[1:3], ["define f(x) { x += 1 # more",
                                             "define f(x) { x += 1; /* more */ return x }"])

    def test_the_lines_are_recalled_singly_only_while_the_block_is_open(self):
        bc = self.enter("{\n11\n" + UP + "+1\n}")
        bc.expect("brace> 11+1", "brace> }", "11", "12", "")
        bc.type(UP * 2 + "+5\r")
        bc.expect("0+5", "5", "")

    def test_it_is_saved_before_it_runs_and_apart_from_its_data(self):
        bc = self.enter('{\nread()\nwhile (1) {}\n}\n42')
        bc.expect("read> 42", "42", "")
        self.assertEqual(self.saved(), ["0", "{ read(); while (1) {} }", "42"])

    def test_a_long_line_is_recalled_whole(self):
        (self.home / "history").write_text("+".join(["1"] * 800) + "\n")
        self.enter(UP * 2).expect("800", "")
