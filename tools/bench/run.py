#!/usr/bin/env python3
"""Races a bc against its rivals, and prints the table of docs/benchmarks.md.

Needs Debian's bc, gawk, mawk, luajit, time, libgmp-dev and libmpfr-dev. Ends with status 1 if an output is
wrong or a target is missed.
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

from targets import GROUPS, Job, Program, Rival

HERE = Path(__file__).resolve().parent
ENVIRONMENT = {"BC_LINE_LENGTH": "0"}
# Each side runs until it has used this many seconds, or this many times.
SECONDS_A_SIDE = 2
MOST_RUNS = 500


@dataclass
class Runner:
    command: list[str]
    folder: Path
    input: Path = Path(os.devnull)
    times: list[float] = field(default_factory=list)
    output: bytes = b""
    status: int = 0

    def spawn(self, command: list[str]) -> float:
        with open(self.input, "rb") as source, open(self.folder / "output", "wb") as sink:
            streams = [(os.POSIX_SPAWN_DUP2, source.fileno(), 0), (os.POSIX_SPAWN_DUP2, sink.fileno(), 1),
                       (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
            start = time.perf_counter()
            self.status = os.waitpid(os.posix_spawn(command[0], command, ENVIRONMENT, file_actions=streams), 0)[1]
            return time.perf_counter() - start

    def wants_more(self) -> bool:
        return sum(self.times) < SECONDS_A_SIDE and len(self.times) < MOST_RUNS

    def run(self) -> None:
        self.times.append(self.spawn(self.command))
        self.output = (self.folder / "output").read_bytes()

    def peak_megabytes(self) -> float:
        # A child of this script would count the script's own memory.
        report = self.folder / "memory"
        self.spawn(["/usr/bin/time", "--quiet", "--format=%M", f"--output={report}", *self.command])
        return int(report.read_text()) / 1024


def show_time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def saved(program: Program, path: Path) -> Path:
    path.write_text((program if isinstance(program, str) else program()) + "\n")
    return path


def bc_runner(bc: str, job: Job, program: Path, folder: Path) -> Runner:
    return Runner([bc, job.option], folder, program) if job.is_piped else Runner([bc, job.option, str(program)], folder)


def other_language_command(job: Job, folder: Path) -> list[str]:
    if job.rival in (Rival.GAWK, Rival.MAWK):
        return [f"/usr/bin/{job.rival.value}", "-f", str(saved(job.baseline, folder / "baseline"))]
    if job.rival == Rival.LUA:
        return ["/usr/bin/luajit", "-joff", str(HERE / "lua" / f"{job.name}.lua")]
    peer = folder / ("gmp_loops" if job.rival == Rival.GMP_LOOPS else "gmp_peer")
    if not peer.exists():
        subprocess.run(["cc", "-O2", HERE / f"{peer.name}.c", "-o", peer, "-lmpfr", "-lgmp"], check=True)
    return [str(peer), job.name]


def show_ratio(ratio: float) -> str:
    return f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"


def race(ours: Runner, rival: Runner) -> None:
    while runners := [runner for runner in (ours, rival) if runner.wants_more()]:
        for runner in runners:
            runner.run()


def output_is_right(job: Job, ours: Runner, rival: Runner) -> bool:
    if job.rival == Rival.SECOND:
        return ours.status == 0
    return ours.output != b"" != rival.output and (job.rival == Rival.BASELINE or ours.output == rival.output)


def compare_memory(job: Job, ours: Runner, rival: Runner, gnu: Runner) -> tuple[str, bool]:
    """The table's cell, and whether the target is met."""
    peak = ours.peak_megabytes()
    if job.most_memory is not None:
        gnu_peak = gnu.peak_megabytes()
        return f"{peak:.1f} (GNU bc {gnu_peak:.1f})", peak <= job.most_memory * gnu_peak
    if job.rival in (Rival.GMP, Rival.MPFR):
        return f"{peak:.1f} ({rival.peak_megabytes():.1f})", True
    return f"{peak:.1f}", True


def run_job(job: Job, our_bc: str, gnu_bc: str, folder: Path) -> bool:
    """Prints the job's row, and returns whether it met its targets."""
    program = saved(job.program, folder / "program") if job.program else HERE / "jobs" / f"{job.name}.bc"
    ours, gnu = bc_runner(our_bc, job, program, folder), bc_runner(gnu_bc, job, program, folder)
    if job.rival == Rival.GNU:
        rival = gnu
    elif job.rival == Rival.BASELINE:
        rival = bc_runner(our_bc, job, saved(job.baseline, folder / "baseline"), folder)
    elif job.rival == Rival.SECOND:
        rival = Runner([], folder, times=[1.0] * MOST_RUNS)
    else:
        rival = Runner(other_language_command(job, folder), folder)
    race(ours, rival)
    our_time, rival_time = statistics.median(ours.times), statistics.median(rival.times)
    ratio = rival_time / our_time
    is_right = output_is_right(job, ours, rival)
    memory, fits = compare_memory(job, ours, rival, gnu)
    print(f"| {job.name} | {show_time(our_time)} | {job.rival.value} | {show_time(rival_time)} "
          f"| {show_ratio(ratio) if is_right else 'WRONG OUTPUT'} | {show_ratio(job.target)} | {memory} |", flush=True)
    return is_right and fits and ratio >= job.target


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
    with tempfile.TemporaryDirectory() as folder:
        missed = [job.name for job in chosen if not run_job(job, str(args.bc.absolute()), args.gnu, Path(folder))]
    if missed:
        print("missed:", *missed, file=sys.stderr)
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
