"""`list`, `reload`, and `help` for a user's function."""

import os

from session import BC, TerminalTest


class Listing(TerminalTest):
    def test_variables_arrays_and_functions(self):
        (self.home / "lib.bc").write_text("define void fill(*a[],\\\n    n)\n{ auto i; i = n; a[i] = 1 }\n")
        bc = self.start("--no-hints", "--set", "rate=0.5", "lib.bc")
        bc.ask('z = -3; name = "Café"; fill(b[], 9); obase = 16; never + 255', "FF")
        bc.ask("list", 'name = "Café"', "rate = .5", "z = -3", "b[] has length 10", "define void fill(*a[], n)")

    def test_long_values_are_abridged(self):
        bc = self.start(columns=150)
        bc.ask('a = 10^999 + 7; scale = 60; b = -1/3; c = a/1; d = "x' + "é" * 60 + '"')
        bc.ask("list", "a = 10000000000000000000...00000000000000000007 (1000 digits)",
               "b = -.333333333333333333...33333333333333333333 (60 places)",
               "c = 10000000000000000000...00000000000000000000 (1000 digits and 60 places)",
               'd = "x' + "é" * 9 + "..." + "é" * 9 + '"')

    def test_nothing_defined_and_no_hint(self):
        bc = self.start()
        bc.ask("list", "Nothing is defined yet.")
        bc.ask("reload", "There is nothing to reload: bc was started without a file.")
        self.assertNotIn(b"hint", bc.transcript)

    def test_a_program_keeps_the_names_that_it_assigns(self):
        bc = self.start()
        bc.ask("list[0] = 1; define reload() { auto list; list = 2; return list }")
        bc.ask("list", "list[] has length 1", "define reload()")
        bc.ask("list = 3; reload = 4")
        for line, result in ("list", "3"), ("reload", "4"), ("reload()", "2"):
            bc.ask(line, result)


class OwnFunctions(TerminalTest):
    def test_help_shows_the_text_and_its_origin(self):
        (self.home / "lib.bc").write_bytes(b"x = 1\r\n\r\ndefine half(x) {\r\n  return x / 2 # exact\r\n} x = 2\r\n")
        bc = self.start("lib.bc")
        bc.ask("help half", "From lib.bc, line 3:", "define half(x) {", "  return x / 2 # exact", "}")
        bc.ask("help hlaf", "hlaf is nothing that bc knows; try help half.")
        bc.ask("y = 1; define abs(x) { return 1 }")
        bc.ask("help abs", "Typed at the terminal:", "define abs(x) { return 1 }")

    def test_the_subject_of_help_is_never_run(self):
        bc = self.start()
        bc.ask("help early-quit", "early-quit is nothing that bc knows; help lists all that it does.")
        bc.ask("1 + 1", "2")

    def test_the_commands_have_help(self):
        bc = self.start()
        for name, words in ("list", "each array with its length"), ("reload", "variables keep their values"):
            bc.type(f"help {name}\r")
            bc.expect_text(words)


class Reloading(TerminalTest):
    def write(self, name, text):
        (self.home / name).write_text(text)

    def reload(self, bc, count):
        bc.type("reload\r")
        bc.expect(f"Reloaded {count} function{'s' * (count != 1)}.", "")

    def test_definitions_are_read_and_statements_are_not_run(self):
        self.write("a.bc", "x = 1\ndefine f() { return 10 }\ndefine old() { return 7 }\n")
        self.write("b.bc", "define g() { return f() + x }\n")
        bc = self.start("a.bc", "b.bc")
        bc.ask("x = 5; g()", "15")
        self.write("a.bc", 'x = 1; "run"; define f() { return 20 }\nread(); halt\ndefine new() { return 8 }')
        bc.ask("reload", "Reloaded 3 functions.")
        bc.ask("g(); old(); new()", "25", "7", "8")

    def test_a_mistake_or_a_missing_file_loses_nothing(self):
        self.write("a.bc", "define f() { return 1 }\ndefine g() { return 2 }\n")
        for text, count, message in [("define f() { return 1 +* }\ndefine g() { return 2 }\n", 1, "a.bc 1: syntax"),
                                     ("\ndefin f() { return 5 }\n", 0, "a.bc 2: syntax"),
                                     ("\n\ndefine f() { return 5 /* ", 0, "a.bc 3:"),
                                     (None, 0, "File a.bc is unavailable")]:
            bc = self.start("a.bc")
            original = (self.home / "a.bc").rename(self.home / "original")
            if text:
                self.write("a.bc", text)
            bc.ask("x = 3")
            self.reload(bc, count)
            bc.expect_text(message)
            bc.ask("f(); g(); x", "1", "2", "3")
            original.rename(self.home / "a.bc")

    def test_an_earlier_file_does_not_undo_a_later_one(self):
        self.write("a.bc", "define f() { return 1 }\n")
        self.write("b.bc", "define f() { return 2 }\n")
        bc = self.start("a.bc", "b.bc")
        (self.home / "b.bc").unlink()
        self.reload(bc, 0)
        bc.ask("f()", "2")

    def test_a_call_that_reached_the_library_still_does(self):
        self.write("a.bc", "define cos(x) { return c(x) }\ndefine c(n) { return 42 }\n")
        bc = self.start("-l", "a.bc")
        self.reload(bc, 2)
        bc.ask("scale = 2; cos(0); c(0)", "1.00", "42")

    def test_a_pipe_is_not_waited_for(self):
        os.mkfifo(self.home / "pipe")
        bc = self.launch(BC, "pipe")
        self.write("pipe", "define f() { return 1 }\n")
        bc.expect_text("quit to leave.")
        self.reload(bc, 0)
        bc.expect_text("cannot be read again")
        bc.ask("f()", "1")
