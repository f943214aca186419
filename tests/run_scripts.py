#!/usr/bin/env python3
"""Runs the cases of some files in scripts/ on a bc. Usage: run_scripts.py BC FILE-OR-FOLDER...

Each table of a file is a case:
    input     standard input, saved in `encoding` (default UTF-8)
    args, env, files   the command line, the environment, and files in the working directory
    output    standard output, in `output_encoding`; not checked if absent
    errors    phrases that standard error must hold; without any, it must be empty
    messages  how many lines standard error has; not checked if absent
    status    the exit status (default 0)
"""
import os
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

KEYS = {"input", "encoding", "args", "env", "files", "output", "output_encoding", "errors", "messages", "status"}
SANITIZER_OPTIONS = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}


def faults(bc, case):
    if unknown := set(case) - KEYS:
        yield f"unknown keys {unknown}"
    with tempfile.TemporaryDirectory() as folder:
        for name, text in case.get("files", {}).items():
            Path(folder, name).write_bytes(text.encode())
        run = subprocess.run([bc, *case.get("args", [])], cwd=folder, env=case.get("env", {}) | SANITIZER_OPTIONS,
                             input=case.get("input", "").encode(case.get("encoding", "utf-8")),
                             capture_output=True, timeout=120)
    if "output" in case and run.stdout != case["output"].encode(case.get("output_encoding", "utf-8")):
        yield f"output {run.stdout[:300]!r}, wanted {case['output'][:300]!r}"
    said = run.stderr.decode(errors="replace")
    phrases = case.get("errors", [])
    if bool(said) != bool(phrases) or not all(phrase in said for phrase in phrases):
        yield f"errors {said[:600]!r}, wanted {phrases}"
    if said.count("\n") != case.get("messages", said.count("\n")):
        yield f"errors {said[:600]!r}, wanted {case['messages']} lines"
    if run.returncode != case.get("status", 0):
        yield f"status {run.returncode}"


def main():
    bc = Path(sys.argv[1]).absolute()
    passed = failed = 0
    named = map(Path, sys.argv[2:])
    for path in (file for each in named for file in (sorted(each.glob("*.toml")) if each.is_dir() else [each])):
        for name, case in tomllib.loads(path.read_text(encoding="utf-8")).items():
            found = list(faults(bc, case))
            for fault in found:
                print(f"{path.stem}/{name}: {fault}")
            failed += bool(found)
            passed += not found
    print(f"{passed} passed, {failed} failed")
    return int(failed > 0 or passed == 0)


if __name__ == "__main__":
    sys.exit(main())
