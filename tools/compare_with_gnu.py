#!/usr/bin/env python3
"""Runs seeded random programs on this bc and on GNU's, and shows the first few that differ.

The programs keep clear of the corrections in docs/differences.md, and always end.
"""
import argparse
import random
import subprocess
import sys
import tempfile
from dataclasses import dataclass

# Keeps BC_ENV_ARGS and its like from reaching either program.
NO_SETTINGS: dict[str, str] = {}
SCALARS = ["a", "b", "c", "x", "y", "total_1"]
ARRAYS = ["a", "m", "v"]
STRINGS = ["", "x", "a\\nb", "tab\\t\\q\\\\", "two\nlines", "# /* no comment", "-" * 75, "\\z\\e"]
# Digit counts on both sides of a limb, a word, the widest short value and a line.
LENGTHS = [1, 1, 1, 1, 2, 2, 3, 5, 8, 9, 10, 17, 18, 19, 20, 27, 30, 35, 36, 37, 39, 45, 54, 63, 64, 70, 77, 150, 300]
SCALES = [0, 0, 0, 1, 2, 5, 9, 18, 19, 20, 21, 27, 28, 38, 40, 50, 63, 64, 100]
LIBRARY_CALLS = ["s(1)", "c(1)", "a(1)", "l(2)", "e(1)", "j(0, 1)"]
# What libraries written in bc are made of. Each takes two numbers.
HELPERS = {
    "whole": "auto s; s = scale; scale = 0; x /= 1; scale = s; return x",
    "rest": "auto s; s = scale; scale = 0; x %= y; scale = s; return x",
    "places": "auto s; s = scale; scale = 0; scale = length(y) % 7; x = x / 1; scale = s; return x",
    "digit_sum": "auto s, t; s = scale; scale = 0; for (x /= 1; x; x /= A) t += x % A; scale = s; return t",
    "euclid": "auto s; s = scale; scale = 0; x /= 1; y /= 1; if (y) x = euclid(y, x % y); scale = s; return x",
    "series": "auto k, t, s; t = y; for (k = 1; k < Z; k++) { t = t * 3 / k; s += t }; return s + x",
    "squares": "auto k; for (k = 0; k < 5; k++) x = (x * x + k) % y; return x",
    "two_powers": "auto k, r; for (k = 0; k < Z * 4; k += 9) r += x / 2^k % 2 + y % A^k; return r",
    "in_hex": "auto b; b = ibase; ibase = G; x = tens(x, y); ibase = b; return x + 10",
    "tens": "return x * 10 + y / 10 - 1.5",
}


@dataclass
class Function:
    name: str
    scalars: int
    takes_array: bool
    is_void: bool


@dataclass
class Case:
    options: list[str]
    program: str
    # For read().
    data: str


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.functions: list[Function] = []
        self.current: Function | None = None
        self.counters = 0
        self.changes_ibase = self.chance(0.25)
        self.has_library = self.chance(0.3)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def digits(self) -> str:
        alphabet = self.random.choice(["0123456789"] * 6 + ["9", "0", "09", "0123456789ABCDFZ"])
        return "".join(self.random.choices(alphabet, k=self.random.choice(LENGTHS)))

    def number(self) -> str:
        if self.chance(0.1):
            return str(2 ** self.random.choice([31, 32, 63, 64, 119, 120, 127]) + self.random.randint(-2, 1))
        forms = ["{0}", "{0}", "{2}", "{2}", "{0}.{1}", "{2}.{1}", ".{1}", "{0}."]
        return self.random.choice(forms).format(self.digits(), self.digits(), self.random.randrange(10))

    def place(self, depth: int) -> str:
        if self.chance(0.25):
            subscript = self.random.choice(["0", "1", "2", "1.5", "k", "k", "Z*Z*Z",
                                            f"length({self.expression(depth - 1)})>3"])
            return f"{self.random.choice(ARRAYS)}[{subscript}]"
        return self.random.choice(SCALARS + ["last"])

    def call(self, function: Function, depth: int) -> str:
        arguments = [self.expression(depth - 1) for _ in range(function.scalars)]
        # GNU bc passes the wrong array when ibase is not ten.
        if function.takes_array:
            arguments.append(self.random.choice(ARRAYS) + "[]")
        return f"{function.name}({', '.join(arguments)})"

    def assignment(self, depth: int) -> str:
        if self.chance(0.1):
            element = f"{self.random.choice(ARRAYS)}[k]"
            return f"{element} = {element} {self.random.choice('+-')} ({self.expression(depth - 1)})"
        operator = self.random.choice(["=", "=", "=", "+=", "-=", "*=", "/=", "%="])
        return f"{self.place(depth)} {operator} {self.expression(depth - 1)}"

    def expression(self, depth: int) -> str:
        if depth <= 0 or self.chance(0.15):
            return self.number() if self.chance(0.6) else self.place(0) if depth >= 0 else "x"

        def inner() -> str:
            return self.expression(depth - 1)

        valued = [function for function in self.functions if not function.is_void]
        kind = self.random.randrange(19)
        if kind < 6:
            return f"{inner()} {self.random.choice('++--***//%')} {inner()}"
        if kind < 8:
            return f"{inner()} {self.random.choice('< <= > >= == != && ||'.split())} {inner()}"
        if kind == 8:
            return f"{self.random.choice('-!')} {inner()}"
        if kind == 9:
            # Adding zero's opposite clears the negative zero that GNU bc's powers can give.
            return f"(0 - (0 - ({inner()}) ^ {self.random.randint(-3, 5)}) * 1)"
        if kind == 10:
            return f"{self.random.choice(['sqrt', 'length', 'scale'])}({inner()})"
        if kind == 11:
            return self.random.choice(["++{}", "--{}", "{}++", "{}--"]).format(self.place(depth))
        if kind == 12:
            return self.assignment(depth)
        if kind == 13 and valued:
            return self.call(self.random.choice(valued), depth)
        if kind == 14:
            return f"{self.random.choice(list(HELPERS))}({inner()}, {inner()})"
        if kind == 15:
            divisor = self.random.choice(["1", "2", "3", "7", "A", "10", "1000", "4294967296", str(10**18)])
            return f"{inner()} {self.random.choice('/%')} {divisor}"
        if kind == 16 and self.chance(0.3):
            return "read()"
        return f"({inner()})"

    def loop(self, depth: int) -> str:
        self.counters += 1
        counter = f"i{self.counters}"
        body = "; ".join(self.statement(depth - 1, in_loop=True) for _ in range(self.random.randint(1, 3)))
        if self.chance(0.5):
            return f"for ({counter} = 0; {counter} < 3; k = Z * {counter}++) {{ {body} }}"
        return f"{{ {counter} = 2; while ({counter}--) {{ {body} }} }}"

    def setting(self) -> str:
        if self.changes_ibase and self.chance(0.4):
            return f"ibase = {self.random.choice('28AAAGZ')}"
        if self.chance(0.3):
            return f"obase = {self.random.choice(['2', '7', 'A', 'A', 'A', 'G', 'H', 'Z*Z', 'Z^5'])}"
        scale = self.random.choice(SCALES)
        return f"scale = {scale // 10 if scale < 100 else 'A'} * A + {scale % 10}"

    def statement(self, depth: int, in_loop: bool = False) -> str:
        kind = self.random.randrange(16)
        if kind < 3:
            return self.assignment(3)
        if kind == 3:
            return self.setting()
        if kind == 4:
            text = f'"{self.random.choice(STRINGS)}"'
            return text if self.chance(0.4) else f"print {self.expression(2)}, {text}"
        if kind in (5, 6) and depth > 0:
            otherwise = f" else {self.statement(depth - 1, in_loop)}" if self.chance(0.5) else ""
            return f"if ({self.expression(2)}) {self.statement(depth - 1, in_loop)}{otherwise}"
        if kind == 7 and depth > 0:
            return self.loop(depth)
        if kind == 8 and in_loop:
            return f"if ({self.expression(1)}) {self.random.choice(['break', 'continue'])}"
        if kind == 9 and self.functions:
            return self.call(self.random.choice(self.functions), 2)
        if kind == 10 and self.current:
            return "return" if self.current.is_void or self.chance(0.1) else f"return {self.expression(2)}"
        if kind == 11 and self.has_library:
            # The library's last digit may differ, but its values are small and the user's are not.
            call = self.random.choice(LIBRARY_CALLS)
            return f'if ({call} > Z) {call} else "small"'
        return self.expression(3)

    def library_definition(self) -> str:
        name = self.random.choice(LIBRARY_CALLS)[0]
        return f"define {name}({'n, x' if name == 'j' else 'x'}) {{ return Z * {self.random.randint(2, 9)} }}"

    def definition(self) -> str:
        takes_array = not self.changes_ibase and self.chance(0.4)
        function = Function(f"f{len(self.functions)}", self.random.randrange(3), takes_array, self.chance(0.2))
        text = self.body_of(function)
        self.functions.append(function)
        return text

    def redefinition(self) -> str:
        # It calls only the functions before it, so that nothing recurses.
        known = self.functions
        chosen = self.random.randrange(len(known))
        self.functions = known[:chosen]
        text = self.body_of(known[chosen])
        self.functions = known
        return text

    def body_of(self, function: Function) -> str:
        names = self.random.sample(SCALARS, 4)
        parameters = names[:function.scalars] + [self.random.choice(["m[]", "*m[]"])] * function.takes_array
        autos = self.random.sample(names[2:] + ["v[]"], self.random.randrange(3))
        self.current = function
        body = ["auto " + ", ".join(autos)] * bool(autos) + [self.statement(2) for _ in range(4)]
        self.current = None
        header = f"define {'void ' * function.is_void}{function.name}({', '.join(parameters)})"
        return header + " {\n" + "\n".join(body) + "\n}"

    def line(self) -> str:
        if self.functions and self.chance(0.08):
            return self.redefinition()
        if self.has_library and self.chance(0.15):
            return self.library_definition()
        if self.chance(0.05):
            return self.definition()
        return "; ".join(self.statement(2) for _ in range(self.random.randint(1, 3)))

    def case(self) -> Case:
        lines = [f"{name} = {self.number()}" for name in SCALARS]
        lines += [f"define {name}(x, y) {{ {body} }}" for name, body in HELPERS.items()]
        lines += [self.definition() for _ in range(self.random.randrange(4))]
        lines += [self.line() for _ in range(14)]
        # GNU bc spins when the data runs out.
        data = "".join(f"{self.random.choice(['', '-'])}{self.random.randrange(10**n)}.{n}\n" for n in range(40))
        return Case(["-l"] * self.has_library, "\n".join(lines + SCALARS) + "\nquit\n", data * 50)


def run(bc: str, case: Case) -> tuple[bytes, bool, int] | None:
    """The output, whether there was an error, and the status; None if the numbers grew too long."""
    with tempfile.NamedTemporaryFile("w", suffix=".bc") as file:
        file.write(case.program)
        file.flush()
        try:
            result = subprocess.run([bc, *case.options, file.name], input=case.data.encode(), capture_output=True,
                                    env=NO_SETTINGS, timeout=2)
        except subprocess.TimeoutExpired:
            return None
    return result.stdout, b"error" in result.stderr, result.returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bc", default="build/bc")
    parser.add_argument("--gnu", default="/usr/bin/bc")
    parser.add_argument("--count", type=int, default=3000)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--show", type=int, metavar="SEED", help="print one program and stop")
    args = parser.parse_args()
    if args.show is not None:
        print(Generator(args.show).case().program, end="")
        return 0
    same = 0
    differing: list[int] = []
    for seed in range(args.first_seed, args.first_seed + args.count):
        case = Generator(seed).case()
        expected = run(args.gnu, case)
        # A negative status is a crash of GNU bc.
        if expected is None or expected[2] < 0:
            continue
        if run(args.bc, case) == expected:
            same += 1
        else:
            differing.append(seed)
    print(f"{same} agree, {len(differing)} differ, {args.count - same - len(differing)} without a reference")
    if differing:
        print("seeds:", *differing[:20])
    return int(bool(differing))


if __name__ == "__main__":
    sys.exit(main())
