"""What the benchmark runs, and the targets. A target is the rival's time divided by ours, at least."""
import random
from dataclasses import dataclass
from enum import Enum


class Rival(Enum):
    GNU = "GNU bc"
    LUA = "LuaJIT"
    GMP_LOOPS = "C with GMP"
    GMP = "GMP"
    MPFR = "MPFR"
    # This bc, on the job's baseline.
    BASELINE = "its baseline"


@dataclass(frozen=True)
class Job:
    name: str
    rival: Rival
    target: float
    # Without one, it is piped in or else in jobs/.
    program: str = ""
    baseline: str = ""
    # Whether ours must also peak no higher than the rival.
    counts_memory: bool = False


def against(rival: Rival, **targets: float) -> list[Job]:
    return [Job(name, rival, target) for name, target in targets.items()]


def cliff(name: str, most_times: float, program: str, baseline: str) -> Job:
    return Job(name, Rival.BASELINE, 1 / most_times, program, baseline)


def tenfold(name: str, most_times: float, program: str, size: int) -> Job:
    return cliff(name, most_times, f"n = {size}; {program}", f"n = {size // 10}; {program}")


def looped(call: str) -> str:
    return f"for (i = 1; i < 100000; i++) {{ x = i / 100000; t += {call} }}; t"


def filled_array(digits: int) -> Job:
    program = f"scale = 0; x = 7 * 10^{digits - 1}; for (i = 0; i < 200000; i++) a[i] = x + i; a[199999]"
    return Job(f"array{digits}", Rival.GNU, 1, program, counts_memory=True)


SQUARES = "scale = 0; m = 2^127 - 1; x = 3; for (i = 0; i < 500000; i++) x = {}; x"
MASKS = "x = 3^{}; for (i = 0; i < 500000; i++) t += band(x, 255); t"
NEW_REALS = {"asin": "x", "acos": "x", "sinh": "x", "cosh": "x", "tanh": "x", "asinh": "x", "acosh": "x + 1",
             "atanh": "x", "ln": "x", "log2": "x", "log10": "x", "pow": "x, 1.37"}

GROUPS = {
    "piped": [*against(Rival.GNU, startup=1.8, batch=6, running=4), Job("sum", Rival.GNU, 4, counts_memory=True)],
    "interpreter": against(Rival.LUA, loop=1.4, calls=1.1, sieve=1.8, collatz=1.2, sort=1.2),
    "everyday": against(Rival.GNU, helpers=30, distances=120, bits=90, spring=40, money=70, mandel=40, table=30,
                        tohex=120, rebase=30),
    "medium": against(Rival.GMP_LOOPS, mulmod=1, euclid=0.7, taylor=1, digitsum=1.5, machin=1.5, partitions=0.7,
                      factorial=1.4, fibonacci=1, modexp=1),
    "memory": [filled_array(60), filled_array(300)],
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


def piped_input(job: str) -> str:
    below = random.Random(7).randrange

    def amount() -> str:
        return f"{below(10**6)}.{below(100):02}"

    if job == "sum":
        return "+".join(amount() for _ in range(1_000_000)) + "\n"
    if job == "running":
        return "".join(f"s += {amount()}\n" for _ in range(1_000_000)) + "s\n"
    if job == "batch":
        return "scale=4\n" + "".join(
            f"({amount()} + {below(10**4)}) * {below(1, 100)}.{below(10)} / {below(1, 1000)}\n"
            for _ in range(500_000))
    return ""
