#!/usr/bin/env python3
"""Races a bc against its rivals, and prints the table of docs/benchmarks.md.

Needs Debian's bc, luajit, time, libgmp-dev and libmpfr-dev. Ends with status 1 if an output differs from the
rival's or a target is missed.
"""
import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from targets import GROUPS, Job, Rival, piped_input

HERE = Path(__file__).resolve().parent
ENVIRONMENT = {"BC_LINE_LENGTH": "0"}
# Each side runs until it has used this many seconds, or this many times.
SECONDS_A_SIDE = 2
MOST_RUNS = 500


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


def command_for(bc: str, program: str, job: Job, folder: Path, name: str) -> list[str]:
    if (folder / "input").stat().st_size != 0:
        return [bc, "-lq"]
    if not program:
        return [bc, "-lq", str(HERE / "jobs" / f"{job.name}.bc")]
    (folder / name).write_text(program + "\n")
    return [bc, "-lq", str(folder / name)]


def rival_command(job: Job, bc: str, gnu: str, folder: Path) -> list[str]:
    if job.rival == Rival.BASELINE:
        return command_for(bc, job.baseline, job, folder, "baseline.bc")
    if job.rival == Rival.GNU:
        return command_for(gnu, job.program, job, folder, "program.bc")
    if job.rival == Rival.LUA:
        return ["/usr/bin/luajit", "-joff", str(HERE / "lua" / f"{job.name}.lua")]
    peer = folder / ("gmp_loops" if job.rival == Rival.GMP_LOOPS else "gmp_peer")
    if not peer.exists():
        subprocess.run(["cc", "-O2", HERE / f"{peer.name}.c", "-o", peer, "-lmpfr", "-lgmp"], check=True)
    return [str(peer), job.name]


def show_ratio(ratio: float) -> str:
    return f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"


def race(job: Job, ours: Runner, rival: Runner) -> bool:
    while runners := [runner for runner in (ours, rival) if runner.wants_more()]:
        for runner in runners:
            runner.run()
    our_time, rival_time = statistics.median(ours.times), statistics.median(rival.times)
    ratio = rival_time / our_time
    our_peak = ours.peak_megabytes()
    memory, fits = f"{our_peak:.1f}", True
    if job.counts_memory or job.rival in (Rival.GMP, Rival.MPFR):
        rival_peak = rival.peak_megabytes()
        memory, fits = f"{memory} ({rival_peak:.1f})", our_peak <= rival_peak or not job.counts_memory
    agree = ours.output != b"" != rival.output and (job.rival == Rival.BASELINE or ours.output == rival.output)
    print(f"| {job.name} | {show_time(our_time)} | {job.rival.value} | {show_time(rival_time)} "
          f"| {show_ratio(ratio) if agree else 'OUTPUT DIFFERS'} | {show_ratio(job.target)} | {memory} |", flush=True)
    return agree and fits and ratio >= job.target


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bc", type=Path, default=HERE.parent.parent / "build/bc")
    parser.add_argument("--gnu", default="/usr/bin/bc")
    parser.add_argument("names", nargs="*", help=f"jobs, or groups: {', '.join(GROUPS)}")
    args = parser.parse_args()
    chosen = [job for group, jobs in GROUPS.items() for job in jobs
              if not args.names or group in args.names or job.name in args.names]
    if not chosen:
        parser.error("no such job or group")

    print("| job | ours | rival | its time | times as fast | target | peak MB (rival's) |")
    print("|---|--:|---|--:|--:|--:|--:|")
    missed = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        bc = str(args.bc.absolute())
        for job in chosen:
            (folder / "input").write_text(piped_input(job.name))
            ours = Runner(command_for(bc, job.program, job, folder, "program.bc"), folder)
            if not race(job, ours, Runner(rival_command(job, bc, args.gnu, folder), folder)):
                missed.append(job.name)
    if missed:
        print("missed:", *missed, file=sys.stderr)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
