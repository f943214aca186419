#!/usr/bin/env python3
"""Runs clang-tidy on C++ files. Usage: tidy.py BUILD_DIRECTORY FILE...

clang-tidy spends most of its time in the standard headers, once for each file. So the files that share their
flags are joined and checked as one. A file whose private names clash with another's waits for the next batch.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

CONFIGURATION = Path(__file__).resolve().parent.parent / ".clang-tidy"
# Enough to make the headers a small part of the work, and few enough to keep every core busy to the end.
LARGEST_BATCH = 24
# Colour, and the precompiled header.
UNWANTED_FLAGS = ("-fdiagnostics-color", "-fcolor-diagnostics", "-include")


@dataclass(frozen=True)
class Compilation:
    directory: str
    flags: tuple[str, ...]

    def run(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([*command, *self.flags], cwd=self.directory, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)

    def tidy(self, file: Path) -> subprocess.CompletedProcess[str]:
        return self.run("clang-tidy", "--quiet", f"--config-file={CONFIGURATION}", str(file), "--")


def compilations(build: Path) -> dict[Path, Compilation]:
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        # What follows -MD names the files.
        words = shlex.split(entry["command"].split(" -MD ")[0])
        flags = [word for word in words if word.startswith("-") and not word.startswith(UNWANTED_FLAGS)]
        found[Path(entry["directory"], entry["file"]).resolve()] = Compilation(entry["directory"], tuple(flags))
    return found


def join(files: list[Path], joined: Path) -> None:
    # Pasted and not included, since some checks look only at the main file.
    joined.write_text("".join(f'#line 1 "{file}"\n{file.read_text()}' for file in files))


def take_batch(compilation: Compilation, files: list[Path], joined: Path) -> list[Path]:
    """Leaves in `joined` some of the files, which compile together, or else just one."""
    while True:
        join(files, joined)
        compiled = compilation.run("clang++", "-fsyntax-only", "-ferror-limit=0", str(joined))
        if compiled.returncode == 0 or len(files) == 1:
            return files
        blamed = set(re.findall(r"^(.*?):\d+:\d+: error", compiled.stdout, re.MULTILINE))
        others = [file for file in files if str(file) not in blamed]
        files = others if 0 < len(others) < len(files) else files[:len(files) // 2]


def findings(compilation: Compilation, files: list[Path]) -> str:
    said = ""
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder, "joined.cpp")
        while files:
            batch = take_batch(compilation, files, joined)
            files = [file for file in files if file not in batch]
            if compilation.tidy(joined).returncode != 0:
                # Only what is found in a file by itself counts, and only then has it the right line number.
                said += "".join(alone.stdout for alone in map(compilation.tidy, batch) if alone.returncode != 0)
    return said


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    known = compilations(Path(sys.argv[1]))
    groups: dict[Compilation, list[Path]] = defaultdict(list)
    for file in (Path(name).resolve() for name in sys.argv[2:]):
        # A file that this build leaves out is compiled as its nearest neighbour is.
        nearest = file if file in known else max(known, key=lambda other: len(os.path.commonpath([file, other])))
        groups[known[nearest]].append(file)
    jobs = [(compilation, files[start:start + LARGEST_BATCH])
            for compilation, files in groups.items() for start in range(0, len(files), LARGEST_BATCH)]
    jobs.sort(key=lambda job: -len(job[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        said = "".join(pool.map(lambda job: findings(*job), jobs))
    print(said, end="")
    return int(bool(said))


if __name__ == "__main__":
    sys.exit(main())
