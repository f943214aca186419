#!/usr/bin/env python3
"""Rewrites src/cli/startup.ld from a trace of short scripts. Usage: order_startup.py [--check] BUILD_DIRECTORY

A short run of bc spends most of its time in page faults, one for each 64 KB of the program that it
touches. The linker script gathers the code and constants of such a run, the C library's included.
A stale script costs only speed. Tracing needs x86-64 Linux and a static build.
--check only lists the lines that name code of ours that is gone, and fails if there is one.
"""
import bisect
import ctypes
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

SCRIPT = Path(__file__).resolve().parent.parent / "src/cli/startup.ld"
# What shell scripts ask for.
SAMPLES: list[tuple[list[str], str]] = [
    ([], "1+1\n(7.5-2)*3/2%4\n2^10\n-1.5<2\n"),
    ([], "scale=2; x=10/3; if (x>3) x\nobase=16; 255\n"),
    (["-lq"], "22/7*1.5; sqrt(2)\nscale=10; 4*a(1)\n"),
]
# Without and with the C library's AVX-512 routines.
PROCESSORS = [{"GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX512F,-AVX512VL"}, {"BC_LINE_LENGTH": "0"}]
# Larger tables are read only in part, if at all.
LARGEST_CONSTANTS = 4096
# exit() runs these few bytes, which would otherwise lie past all the other code.
EXIT_CODE = "SECTIONS {\n  .startup.fini : { KEEP(*(SORT_NONE(.fini))) }\n} INSERT AFTER .init;\n"

TRACE_ME, PEEK_USER, SINGLE_STEP = 0, 3, 9
PROGRAM_COUNTER = 16 * 8


@dataclass(frozen=True, order=True)
class Section:
    address: int
    size: int
    name: str
    file: str

    def pattern(self) -> str:
        # The name of a function's own section is enough to find it, whichever file it moves to.
        if "._Z" in self.name:
            return f"*({self.name})"
        return f"*{re.split(r'[/(]', self.file.rstrip(')'))[-1]}({self.name})"


def linked_sections(build: Path, folder: Path) -> list[Section]:
    commands = subprocess.run(["ninja", "-t", "commands", "bc"], cwd=build, check=True, text=True,
                              stdout=subprocess.PIPE).stdout
    subprocess.run(f"{commands.splitlines()[-1]} -o {folder}/bc -Wl,-Map={folder}/map", shell=True, cwd=build,
                   check=True)
    layout = (folder / "map").read_text().split("Linker script and memory map")[1]
    rows = re.findall(r"^ (\.text\S*|\.rodata\S*)\s+0x(\w+)\s+0x(\w+) (\S+)$", layout, re.MULTILINE)
    return sorted(Section(int(address, 16), int(size, 16), name, file) for name, address, size, file in rows
                  if int(size, 16) > 0)


def trace(command: list[str], environment: dict[str, str]) -> set[int]:
    ptrace = ctypes.CDLL(None).ptrace
    ptrace.restype = ctypes.c_long
    ptrace.argtypes = [ctypes.c_long] * 4
    child = os.fork()
    if child == 0:
        nowhere = os.open(os.devnull, os.O_RDWR)
        os.dup2(nowhere, 0)
        os.dup2(nowhere, 1)
        ptrace(TRACE_ME, 0, 0, 0)
        os.execve(command[0], command, environment)
    addresses = set()
    while os.WIFSTOPPED(os.waitpid(child, 0)[1]):
        addresses.add(ptrace(PEEK_USER, child, PROGRAM_COUNTER, 0))
        ptrace(SINGLE_STEP, child, 0, 0)
    return addresses


def stale_lines(build: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        present = {section.pattern() for section in linked_sections(build, Path(folder))}
    # The libraries' own sections change with their versions.
    ours = [line.strip() for line in SCRIPT.read_text().splitlines() if re.search(r"N2bc|NK2bc|\.cpp\.o\(", line)]
    return [line for line in ours if line not in present]


def main() -> None:
    if len(sys.argv) == 3 and sys.argv[1] == "--check":
        stale = stale_lines(Path(sys.argv[2]))
        sys.exit("\n".join([*stale, f"{SCRIPT.name} names code that is gone; run {sys.argv[0]} {sys.argv[2]}"])
                 if stale else 0)
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sections = linked_sections(Path(sys.argv[1]), folder)
        addresses: set[int] = set()
        for options, program in SAMPLES:
            (folder / "sample.bc").write_text(program)
            for environment in PROCESSORS:
                addresses |= trace([f"{folder}/bc", *options, f"{folder}/sample.bc"], environment)
    starts = [section.address for section in sections]
    code = {section for address in addresses
            if address < (section := sections[bisect.bisect(starts, address) - 1]).address + section.size}
    files = {section.file for section in code}
    constants = {section for section in sections if section.file in files and section.name.startswith(".rodata")
                 and (section.size <= LARGEST_CONSTANTS or "scanner" in section.file)}
    # A header's table is kept from just one of the files that use it, which may not be among those.
    constants |= {section for section in sections if re.match(r"\.rodata\._ZN2bc(4wide)?\d+k", section.name)
                  and section.size <= LARGEST_CONSTANTS}

    def block(place: str, kind: str, chosen: set[Section]) -> str:
        lines = "".join(f"    {pattern}\n" for pattern in sorted({section.pattern() for section in chosen}))
        return f"SECTIONS {{\n  .startup{kind} : {{\n{lines}  }}\n}} INSERT {place} {kind};\n"

    SCRIPT.write_text("/* Generated by tools/order_startup.py, which says why. */\n"
                      + block("BEFORE", ".text", code) + block("AFTER", ".rodata", constants) + EXIT_CODE)
    print(f"{sum(s.size for s in code)} bytes of code, {sum(s.size for s in constants)} of constants")


if __name__ == "__main__":
    main()
