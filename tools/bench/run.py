#!/usr/bin/env python3
"""Races a bc against GNU bc and against GMP with MPFR, and prints the table of docs/benchmarks.md.

Needs Debian's bc, time, libgmp-dev and libmpfr-dev. Ends with status 1 if an output differs from the
rival's or a target is missed.
"""
import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
ENVIRONMENT = {"BC_LINE_LENGTH": "0"}
# Each side runs until it has used this many seconds, or this many times.
SECONDS_A_SIDE = 3
MOST_RUNS = 500


@dataclass
class Group:
    rival: str
    # The rival's time divided by ours, at least.
    targets: dict[str, float]


GROUPS = {
    "script": Group("GNU bc", {"startup": 1.8, "batch": 6, "sum": 3, "loop": 25, "calls": 12, "sieve": 20,
                               "money": 20, "mandel": 15}),
    "long": Group("GNU bc", {"factorial": 80, "fibonacci": 150, "modexp": 300, "compound": 1000}),
    "library": Group("GNU bc", {"mathlib": 30, "pi5k": 2000}),
    "huge": Group("GMP", {"product": 1.5, "power": 6, "quotient": 2, "root": 3, "hex": 1,
                          "builtin_factorial": 0.34}),
    "digits": Group("MPFR", {"pi": 3, "exp": 1, "log": 1, "sine": 1}),
}


def generated_input(job: str) -> str:
    below = random.Random(7).randrange

    def amount() -> str:
        return f"{below(10**6)}.{below(100):02}"

    if job == "sum":
        return "+".join(amount() for _ in range(1_000_000)) + "\n"
    if job == "batch":
        return "scale=4\n" + "".join(
            f"({amount()} + {below(10**4)}) * {below(1, 100)}.{below(10)} / {below(1, 1000)}\n"
            for _ in range(500_000))
    return ""


@dataclass
class Runner:
    command: list[str]
    folder: Path
    times: list[float] = field(default_factory=list)
    output: bytes = b""

    def spawn(self, command: list[str]) -> float:
        with open(self.folder / "input", "rb") as source, open(self.folder / "output", "wb") as sink:
            streams = [(os.POSIX_SPAWN_DUP2, source.fileno(), 0), (os.POSIX_SPAWN_DUP2, sink.fileno(), 1)]
            start = time.perf_counter()
            os.waitpid(os.posix_spawn(command[0], command, ENVIRONMENT, file_actions=streams), 0)
            return time.perf_counter() - start

    def wants_more(self) -> bool:
        return sum(self.times) < SECONDS_A_SIDE and len(self.times) < MOST_RUNS

    def run(self) -> None:
        self.times.append(self.spawn(self.command))
        self.output = (self.folder / "output").read_bytes()

    def peak_megabytes(self) -> float:
        # A child of this script would count the script's own memory.
        report = self.folder / "memory"
        self.spawn(["/usr/bin/time", "--format=%M", f"--output={report}", *self.command])
        return int(report.read_text()) / 1024


def show_time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def race(job: str, group: Group, ours: Runner, rival: Runner) -> bool:
    while runners := [runner for runner in (ours, rival) if runner.wants_more()]:
        for runner in runners:
            runner.run()
    our_time, rival_time = statistics.median(ours.times), statistics.median(rival.times)
    ratio = rival_time / our_time
    memory = f"{ours.peak_megabytes():.1f}"
    if group.rival != "GNU bc":
        memory += f" ({rival.peak_megabytes():.1f})"
    agree = ours.output == rival.output != b""
    verdict = f"{ratio:,.{2 if ratio < 10 else 0}f}" if agree else "OUTPUT DIFFERS"
    print(f"| {job} | {show_time(our_time)} | {group.rival} | {show_time(rival_time)} | {verdict} "
          f"| {group.targets[job]:,g} | {memory} |", flush=True)
    return agree and ratio >= group.targets[job]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bc", type=Path, default=HERE.parent.parent / "build/bc")
    parser.add_argument("--gnu", default="/usr/bin/bc")
    parser.add_argument("names", nargs="*", help=f"jobs, or groups: {', '.join(GROUPS)}")
    args = parser.parse_args()
    chosen = [(job, group) for name, group in GROUPS.items() for job in group.targets
              if not args.names or name in args.names or job in args.names]
    if not chosen:
        parser.error("no such job or group")

    print("| job | ours | rival | its time | times as fast | target | peak MB (rival's) |")
    print("|---|--:|---|--:|--:|--:|--:|")
    missed = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        peer = folder / "gmp_peer"
        subprocess.run(["cc", "-O2", HERE / "gmp_peer.c", "-o", peer, "-lmpfr", "-lgmp"], check=True)
        for job, group in chosen:
            text = generated_input(job)
            (folder / "input").write_text(text)
            operands = ["-lq"] if text else ["-lq", str(HERE / "jobs" / f"{job}.bc")]
            rival = [args.gnu, *operands] if group.rival == "GNU bc" else [str(peer), job]
            if not race(job, group, Runner([str(args.bc.absolute()), *operands], folder), Runner(rival, folder)):
                missed.append(job)
    if missed:
        print("missed:", *missed, file=sys.stderr)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
