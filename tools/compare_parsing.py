#!/usr/bin/env python3
"""Mutates seeded random programs, and shows those that only one of `bc --std=DIALECT --check` and that bc parses."""
import argparse
import random
import re
import subprocess
import sys
import tempfile

# Keeps BC_ENV_ARGS and its like from reaching either program.
NO_SETTINGS: dict[str, str] = {}
NAMES = ["a", "b", "x", "total_1", "stream", "seed", "e3"]
NUMBERS = ["0", "1", "25", "1.5", ".5", "3.", "A", "1F", "Z", "12\\\n34"]
OPERATORS = ["+", "-", "*", "/", "%", "^", "<", "<=", ">", ">=", "==", "!=", "&&", "||"]
ASSIGNMENTS = ["=", "+=", "-=", "*=", "/=", "%=", "^="]
SETTINGS = ["scale", "ibase", "obase", "last", "history", "."]
KEYWORDS = ["auto", "break", "continue", "define", "else", "for", "halt", "if", "length", "limits", "print",
            "random", "read", "return", "sqrt", "void", "warranty", "while"]
LAYOUT = [*"(){}[],;\n", " ", "\t", "\\\n", "/* c */", "/*\n*/", "# c\n"]
# What this bc takes and GNU's does not, and what neither does. quit is missing, as it would end GNU's reading.
FOREIGN = ["1e3", "2e-1", "0x1F", "0b1", "0o7", "$", "@", "<<", ">>", "@=", "<<=", "--3", "++3", "=+", "\r\n", "\r",
           "\f", "\u00d7", "\u00a0", "\ufeff", "1\\\n 2", "[]", "()", "&", "!", "++", "--", '"s"', '"', "/*", "\\", "?"]
PIECES = [NAMES, NUMBERS, OPERATORS + ASSIGNMENTS, SETTINGS, KEYWORDS, LAYOUT, LAYOUT, ["\n", ";"], FOREIGN]

# Faults of meaning, which --check finds as well. GNU bc finds them, if at all, by what it has read so far.
OUR_MEANING = re.compile(r"not defined|mismatch|by zero|too large|too small|out of bounds|negative scale|^void expr|"
                         r"library function|\[(undefined|arguments|range)\]")
GNU_MEANING = re.compile(r"void (?!function)|is void|non-void")
BUSYBOX_MEANING = re.compile(r"undefined function|by zero|not an integer|negative number|too big|bad [io]base|"
                             r"function has \d|wrong type|out of memory|bad read|read\(\) call|overflow|the end")
# After a backslash-newline that no digit follows, GNU bc's scanner overwrites the text beyond the number.
UPSETS_GNU = re.compile(r"[0-9A-Z]\.?\\\n(\n|\\\n|}|$)")

Tokens = list[str]


class Generator:
    """Makes programs that GNU bc parses, as lists of tokens."""

    def __init__(self, seed: int, is_run: bool) -> None:
        self.random = random.Random(seed)
        self.is_run = is_run

    def some(self, items: list[Tokens], separator: str, least: int = 0) -> Tokens:
        chosen = self.random.sample(items, self.random.randint(least, len(items)))
        return [token for item in chosen for token in [separator, *item]][1:]

    def place(self, depth: int) -> Tokens:
        if depth > 0 and self.random.random() < 0.2:
            return [self.random.choice(NAMES), "[", *self.expression(depth - 1), "]"]
        return [self.random.choice(NAMES * 2 + SETTINGS)]

    def expression(self, depth: int) -> Tokens:
        pick = self.random.choice
        match self.random.randrange(11 if depth > 0 else 4):
            case 0 | 1: return [pick(NUMBERS)]
            case 2: return self.place(depth)
            case 3: return pick([[pick(["++", "--"]), *self.place(depth)], [*self.place(depth), pick(["++", "--"])]])
            case 4 | 5: return [*self.expression(depth - 1), pick(OPERATORS), " ", *self.expression(depth - 1)]
            case 6: return [pick(["-", "!"]), " ", *self.expression(depth - 1)]
            case 7: return [pick(["", "sqrt", "length", "scale"]), "(", *self.expression(depth - 1), ")"]
            case 8: return [*self.place(depth), pick(ASSIGNMENTS), *self.expression(depth - 1)]
            case 9: return [pick(["f", "g"]), "(", *self.some([self.expression(depth - 1), ["a", "[", "]"]], ","), ")"]
            case _: return [pick(["read", "random"]), "(", ")"]

    def statement(self, depth: int, jumps: list[Tokens]) -> Tokens:
        def body(inner_jumps: list[Tokens]) -> Tokens:
            return [self.random.choice([" ", "\n"]), *self.statement(depth - 1, inner_jumps)]

        def clause() -> Tokens:
            return self.random.choice([[], self.expression(0)])

        in_loop = jumps + [["break"], ["continue"]]
        match self.random.randrange(10 if depth > 0 else 4):
            case 0 | 1: return self.expression(2)
            case 2: return self.random.choice([['"text"'], ["halt"], *jumps, *jumps])
            case 3: return ["print", " ", *self.some([['"text"'], self.expression(1)], ",", 1)]
            case 4: return ["if", "(", *self.expression(1), ")", *body(jumps)]
            case 5: return ["if", "(", *self.expression(1), ")", *body(jumps), " ", "else", *body(jumps)]
            case 6: return ["while", "(", *self.expression(1), ")", *body(in_loop)]
            case 7: return ["for", "(", *clause(), ";", *clause(), ";", *clause(), ")", *body(in_loop)]
            case _: return ["{", *self.statements(depth - 1, jumps), "}"]

    def statements(self, depth: int, jumps: list[Tokens]) -> Tokens:
        return self.some([self.statement(depth, jumps), self.statement(depth, jumps)], self.random.choice(";\n"), 1)

    def definition(self) -> Tokens:
        pick = self.random.choice
        is_void = self.random.random() < 0.3
        parameters = self.some([["x"], ["a", "[", "]"], [pick("*&"), "b", "[", "]"]], ",")
        autos: Tokens = ["auto", " ", *self.some([["y"], ["z", "[", "]"]], ",", 1), pick(";\n")]
        autos = pick([[], autos])
        returns = [["return"]] if is_void else [["return", " ", "x"], ["return", "(", "x", ")"]]
        name: Tokens = ["void", " ", "v"] if is_void else [self.random.choice("fg")]
        return ["define", " ", *name, "(", *parameters, ")",
                pick(["", "\n"]), "{", pick(["", "\n"]), *autos, *self.statements(1, returns), pick(["", "\n"]), "}"]

    def block(self) -> Tokens:
        if self.random.random() < 0.4:
            return self.definition()
        # A bc that runs the program stops at its first runtime error, so most statements are kept from running.
        is_skipped = self.is_run and self.random.random() < 0.7
        return ["if(0){", *self.statements(2, []), "}"] if is_skipped else self.statements(2, [])

    def mutant(self) -> str:
        tokens = []
        for _ in range(self.random.randint(1, 2)):
            tokens += [*self.block(), "\n"]
        for _ in range(self.random.choice([1, 1, 1, 2])):
            at = self.random.randrange(len(tokens) + 1)
            piece = self.random.choice(self.random.choice(PIECES))
            match self.random.randrange(6):
                case 0: del tokens[at:at + 1]
                case 1: tokens[at:at + 1] = [piece]
                case 2: tokens[at:at + 2] = reversed(tokens[at:at + 2])
                case 3: tokens[at:at] = tokens[at:at + 1]
                case _: tokens.insert(at, piece)
        return "".join(tokens)


def messages(command: list[str], program: str) -> list[str]:
    run = subprocess.run(command, input=program.encode(), capture_output=True, env=NO_SETTINGS, timeout=20)
    if run.returncode < 0:
        return [f": error: killed by signal {-run.returncode}"]
    return run.stderr.decode(errors="replace").splitlines()


def our_errors(bc: str, dialect: str, program: str) -> list[str]:
    errors = (line.partition(": error: ")[2] for line in messages([bc, f"--std={dialect}", "--check"], program))
    return [error for error in errors if error and not OUR_MEANING.search(error)]


def gnu_errors(bc: str, program: str) -> list[str] | None:
    """None if GNU bc cannot tell. With -c it runs nothing."""
    if UPSETS_GNU.search(program):
        return None
    return [line for line in messages([bc, "-c"], program) if not GNU_MEANING.search(line)]


def busybox_errors(busybox: str, program: str) -> list[str] | None:
    """None if BusyBox bc, which can only run a program, did not get to its end or to a syntax error."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(program.encode())
        file.flush()
        try:
            run = subprocess.run([busybox, "bc", "-q", file.name], input=b"1\n" * 50 + b'"the end"\n',
                                 capture_output=True, env=NO_SETTINGS, timeout=0.3)
        except subprocess.TimeoutExpired:
            return None
    error = run.stderr.decode(errors="replace").strip()
    if error:
        return None if BUSYBOX_MEANING.search(error) else [error]
    return [] if run.stdout.endswith(b"the end") else None


REFERENCES = {"gnu": ("/usr/bin/bc", gnu_errors), "busybox": ("/usr/bin/busybox", busybox_errors)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bc")
    parser.add_argument("--std", choices=REFERENCES, default="gnu")
    parser.add_argument("--reference", help="the path of GNU bc, or of busybox")
    parser.add_argument("--count", type=int, default=20000)
    parser.add_argument("--seed", type=int, default=0, help="of the first program")
    parser.add_argument("--tolerance", type=float, default=0, help="the share of programs on which they may differ")
    options = parser.parse_args()
    usual_path, their_errors = REFERENCES[options.std]
    allowed = int(options.tolerance * options.count)
    parsed = refused = differing = 0
    seed = options.seed
    while parsed + refused + differing < options.count and differing < allowed + 20:
        program = Generator(seed, is_run=options.std == "busybox").mutant()
        seed += 1
        theirs = their_errors(options.reference or usual_path, program)
        if theirs is None:
            continue
        ours = our_errors(options.bc, options.std, program)
        if bool(ours) != bool(theirs) or any("signal" in error for error in ours):
            print(f"seed {seed - 1}: {program!r}\n  here:  {ours[:1]}\n  there: {theirs[:1]}")
            differing += 1
        elif ours:
            refused += 1
        else:
            parsed += 1
    print(f"both parse {parsed}, both refuse {refused}, they differ on {differing}")
    return int(differing > allowed)


if __name__ == "__main__":
    sys.exit(main())
