"""What must work at size, and what must be refused with one message while bc goes on."""
import unittest

from common import SANITIZED, run

GIGABYTE = 1 << 30
SHARE = 20 if SANITIZED else 1


class Works(unittest.TestCase):
    def check(self, program, output, **limits):
        result = run(program + "\n", "-L", memory=2 * GIGABYTE, **limits)
        self.assertEqual((result.stdout, result.stderr, result.returncode), (f"{output}\n", "", 0))

    def test_long_lines(self):
        terms = 5_000_000 // SHARE
        self.check("+".join(["1"] * terms), terms)
        self.check("x=1;" + "&&".join(["x"] * (terms // 5)), 1)
        self.check("x=1;if(" + "||".join(["!x"] * (terms // 5)) + ")1 else 2", 2)
        self.check("x+=1;" * (terms // 5) + "x", terms // 5)

    def test_long_constant(self):
        digits = "1234567890" * (2_000_000 // SHARE)
        self.check(digits, digits)
        self.check("length(" + "\\\n".join(["12345678"] * 200_000) + ")", 1_600_000)

    def test_many_names(self):
        lines = (f"v{i}=1;a{i}[0]=1;define f{i}(){{return v{i}+a{i}[0]}}\nt+=f{i}()\n" for i in range(100_000 // SHARE))
        self.check("".join(lines) + "t", 200_000 // SHARE)

    def test_nesting_on_a_small_stack(self):
        depth = 5000
        for opening, closing, value in [("(1+", ")", depth + 1), ("{", "}", 1), ("if(1){", "}", 1), ("-(", ")", 1),
                                        ("a[", "]", 0), ("f(", ")", 1), ("1^", "", 1), ("if(0)0 else ", "", 1),
                                        ("for(;;){", ";break}", 1), ("(x=", ")", 1), ("!(1&&", ")", 1)]:
            with self.subTest(opening):
                self.check("define f(x){return x}\n" + opening * depth + "1" + closing * depth, value, stack=1 << 18)

    def test_deep_calls(self):
        self.check("define f(n){auto a[];if(n)return f(n-1)+1}\nf(1000000)", 1000000)

    def test_sparse_arrays(self):
        self.check("".join(f"a{i}[16777215]=1;" for i in range(100)) + "a99[16777215]", 1)


class Refused(unittest.TestCase):
    def check(self, program, phrase, memory=2 * GIGABYTE):
        result = run(f"x=7\n{program}\nx\n", memory=memory)
        self.assertEqual((result.stdout, result.returncode), ("7\n", 0))
        self.assertIn(phrase, result.stderr)
        self.assertEqual(result.stderr.count("\n"), 1)
        self.assertLess(len(result.stderr), 200)

    def test_nesting(self):
        for opening, closing in [("(", ")"), ("{", "}"), ("- ", ""), ("if(1)", ""), ("2^", ""), ("x=", "")]:
            with self.subTest(opening):
                self.check(opening * 200_000 + "1" + closing * 200_000, "the limit is 50000")

    def test_endless_recursion(self):
        self.check("define f(x){return f(x+1)}\nf(1)", "the limit is 5000000")

    def test_long_names_are_cut_short(self):
        self.check("f" * 100_000 + "()", "not defined")
        self.check("1 " + "2" * 100_000, "syntax error")


@unittest.skipIf(SANITIZED, "needs a cap on the address space")
class OutOfMemory(unittest.TestCase):
    def check(self, program):
        Refused.check(self, program, "Out of memory", memory=200 << 20)

    def test_one_result(self):
        self.check("x=3^2000000000")

    def test_in_place(self):
        self.check("x+=1e-2000000000")

    def test_locals(self):
        self.check("define f(x){auto a[];a[0]=x;return f(x+1)}\nf(1)")

    def test_many_small_values(self):
        self.check("for(i=0;1;i++)a[i]=10^40+i")

    def test_reading(self):
        self.check("f(" + "x," * 20_000_000 + "1)")
        self.check("define f() { g(" + "x," * 20_000_000 + '1) /* } */\n"}"\n99\n}')
        self.check("1" * 150_000_000)


if __name__ == "__main__":
    unittest.main()
