#!/usr/bin/env python3
"""Writes the input of every script case as a file. Usage: write_seeds.py FOLDER [FUZZER]

Given a fuzzer, it then replays those files through it.
"""
import subprocess
import sys
import tomllib
from pathlib import Path

folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
seeds = []
for path in sorted((Path(__file__).parent.parent / "scripts").glob("*.toml")):
    for name, case in tomllib.loads(path.read_text(encoding="utf-8")).items():
        text = "".join(case.get("files", {}).values()) + case.get("input", "")
        seeds.append(folder / f"{path.stem}-{name}")
        seeds[-1].write_bytes(text.encode(case.get("encoding", "utf-8")))
if len(sys.argv) > 2:
    sys.exit(subprocess.run([Path(sys.argv[2]).absolute(), *seeds]).returncode)
