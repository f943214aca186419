"""What the benchmark runs, and the targets. A target is the rival's time divided by ours, at least."""
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import partial

import generated

# A long program is made only when its job is run.
Program = str | Callable[[], str]


class Rival(Enum):
    GNU = "GNU bc"
    LUA = "LuaJIT"
    GMP_LOOPS = "C with GMP"
    GMP = "GMP"
    MPFR = "MPFR"
    # These two run the job's baseline, which is then in awk.
    GAWK = "gawk"
    MAWK = "mawk"
    # No program: the job has that long, and must find no fault.
    SECOND = "one second"
    # This bc, on the job's baseline.
    BASELINE = "its baseline"


@dataclass(frozen=True)
class Job:
    name: str
    rival: Rival
    target: float
    # Without one, it is in jobs/.
    program: Program = ""
    baseline: Program = ""
    # The most that ours may peak at, as a multiple of GNU bc's peak on the same program.
    most_memory: float | None = None
    is_piped: bool = False
    option: str = "-lq"


def against(rival: Rival, **targets: float) -> list[Job]:
    return [Job(name, rival, target) for name, target in targets.items()]


def cliff(name: str, most_times: float, program: Program, baseline: Program, most_memory: float | None = None) -> Job:
    return Job(name, Rival.BASELINE, 1 / most_times, program, baseline, most_memory)


def tenfold(name: str, most_times: float, program: str, size: int) -> Job:
    return cliff(name, most_times, f"n = {size}; {program}", f"n = {size // 10}; {program}")


def looped(call: str) -> str:
    return f"for (i = 1; i < 100000; i++) {{ x = i / 100000; t += {call} }}; t"


def filled_array(digits: int) -> Job:
    program = f"scale = 0; x = 7 * 10^{digits - 1}; for (i = 0; i < 200000; i++) a[i] = x + i; a[199999]"
    return Job(f"array{digits}", Rival.GNU, 1, program, most_memory=1)


def piped(name: str, target: float, program: Program, most_memory: float | None = None) -> Job:
    return Job(name, Rival.GNU, target, program, most_memory=most_memory, is_piped=True)


def call_chains(count: int) -> tuple[Program, Program]:
    return partial(generated.call_chain, count, True), partial(generated.call_chain, count, False)


def shape(name: str, program: Program, easy_twin: Program) -> Job:
    return cliff(name, 3, program, easy_twin, most_memory=1)


SQUARES = "scale = 0; m = 2^127 - 1; x = 3; for (i = 0; i < 500000; i++) x = {}; x"
MASKS = "x = 3^{}; for (i = 0; i < 500000; i++) t += band(x, 255); t"
STRIDE_FILL = "for (i = 0; i < 140000; i++) a[i * {}] = i + .5; a[0]"
STRIDE_COUNT = "for (r = 0; r < 30; r++) for (i = 1; i < 3000; i++) a[i * {}] += 1; r"
RECURSION = "define f({}a[], n) {{ if (n == 0) return 0; a[n] = n; return f(a[], n - 1) + a[n] }}\nf(a[], 17000)"
ROWS = "for (i = 0; i < 1000000; i++) {}"
PRINTF_ROWS = ROWS.format('printf("%8d %12.2f %12.4f\\n", i, i * 1.37, i * .0625)')
PRINT_ROWS = ROWS.format('print i, " ", i * 1.37, " ", i * .0625, "\\n"')
TERMS = {"products": "12*3", "names": "x", "elements": "a[2]", "calls": "g(2)", "brackets": "(1.5-x)"}
STYLES = ["totients", "palindromes", "life", "machine", "paths", "primes", "curve", "recursion", "spigot", "numerics",
          "bitwise", "sorting", "pascal"]
NEW_REALS = {"asin": "x", "acos": "x", "sinh": "x", "cosh": "x", "tanh": "x", "asinh": "x", "acosh": "x + 1",
             "atanh": "x", "ln": "x", "log2": "x", "log10": "x", "pow": "x, 1.37"}

GROUPS = {
    "piped": [Job("startup", Rival.GNU, 1.8), piped("batch", 6, generated.batch),
              piped("running", 4, generated.running_total), piped("sum", 4, generated.long_sum, most_memory=1)],
    "interpreter": against(Rival.LUA, loop=1.7, calls=1.1, sieve=1.9, collatz=1.7, sort=1.5, queens=1.6, edits=2,
                           heap=1.8, divisors=2, matrix=1.8),
    "everyday": against(Rival.GNU, helpers=45, distances=140, bits=120, spring=45, money=70, mandel=40, table=40,
                        tohex=200, rebase=35),
    # In the styles of other people's programs. Their target only guards against a cliff.
    "styles": against(Rival.GNU, **dict.fromkeys(STYLES, 20)),
    "medium": against(Rival.GMP_LOOPS, mulmod=0.8, euclid=1, taylor=1.2, digitsum=4, machin=1.5, partitions=0.7,
                      factorial=1.4, fibonacci=1.1, modexp=1.3),
    "memory": [filled_array(60), filled_array(300)],
    "shapes": [
        shape("sparse_fractions", STRIDE_FILL.format(60), STRIDE_FILL.format(100)),
        shape("copied_array", RECURSION.format(""), RECURSION.format("*")),
        shape("odd_stride", STRIDE_COUNT.format(5087), STRIDE_COUNT.format(5088)),
        cliff("nested_calls", 3, *call_chains(12_000)),
        # GNU bc's parser gives up on the one above.
        shape("nested_calls_2000", *call_chains(2000)),
        # The twin is a tenth of the size.
        cliff("undefined_calls", 12, partial(generated.undefined_calls, 20_000),
              partial(generated.undefined_calls, 2_000), most_memory=1),
        shape("three_bases", generated.unreached_constants((8, 10, 16)), generated.unreached_constants((10, 10, 10))),
    ],
    "lines": [piped(f"line_of_{kind}", 1, partial(generated.long_line, term), most_memory=2)
              for kind, term in TERMS.items()]
    + [piped("line_of_factors", 1, partial(generated.long_line, "1.0", "*"), most_memory=2),
       piped("line_of_statements", 1, lambda: generated.long_line("x+=2", ";") + ";x", most_memory=2)],
    "printf": [cliff("printf_print", 1.5, PRINTF_ROWS, PRINT_ROWS),
               *(Job(f"printf_{awk.value}", awk, 1, PRINTF_ROWS, f"BEGIN {{ {PRINTF_ROWS} }}")
                 for awk in (Rival.GAWK, Rival.MAWK))],
    "check": [Job("check_bc", Rival.SECOND, 1, generated.library_of_100000_lines, option="--check"),
              Job("check_shell", Rival.SECOND, 1, generated.shell_script_of_100000_lines, option="--check")],
    "library": against(Rival.GNU, compound=3000, mathlib=120, pi5k=4000),
    "huge": against(Rival.GMP, product=6, power=35, quotient=8, root=20, hex=2.5, builtin_factorial=0.34),
    "digits": against(Rival.MPFR, pi=6, exp=4.5, log=9, sine=7),
    "cliffs": [
        cliff("near_l2", 3, "l2(2^(10^7) - 1)", "l2(3 * 2^(10^7))"),
        cliff("near_l10", 3, "l10(10^(3 * 10^7) - 1)", "l10(3 * 10^(3 * 10^7) - 1)"),
        cliff("near_log", 3, "log(7^(10^6) - 1, 7)", "log(3 * 7^(10^6), 7)"),
        cliff("near_root", 3, "root(2^(10^7) - 1, 10^7)", "root(3 * 2^(10^7), 10^7)"),
        cliff("modexp_square", 2, SQUARES.format("modexp(x, 2, m)"), SQUARES.format("x * x % m")),
        *against(Rival.GMP_LOOPS, modexp65=0.5, modexp128=0.5, modexp256=0.5),
        cliff("band_long", 2, MASKS.format(200000), MASKS.format(200)),
        cliff("rotate_wide", 2, "broln(1, 1, 10^9)", "broln(1, 1, 8)"),
        cliff("round_tiny", 2, "r(1e-2147483647, 2)", "r(1e-20, 2)"),
        tenfold("gcd", 25, "gcd(3^(21 * n / 10) + 1, 7^(12 * n / 10) + 3)", 10**6),
        tenfold("bessel_order", 30, "j(n, 10 * n)", 2 * 10**8),
        tenfold("bessel_scale", 30, "scale = n; j(0, 10^6)", 10**5),
    ],
    "reals": [cliff(name, 3, looped(f"{name}({argument})"), looped("e(x)")) for name, argument in NEW_REALS.items()],
}
