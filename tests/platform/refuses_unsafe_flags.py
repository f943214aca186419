"""Checks that the arithmetic does not compile under flags that loosen rounding.

Usage: refuses_unsafe_flags.py SOURCE_FOLDER COMPILER...
"""
import subprocess
import sys


def complaint(flag):
    command = [*sys.argv[2:], "-std=c++20", flag, "-I", sys.argv[1], "-fsyntax-only", "-x", "c++", "-"]
    result = subprocess.run(command, input='#include "number/limb.h"\n', text=True, capture_output=True)
    return result.stderr if result.returncode != 0 else ""


assert complaint("-O3") == ""
for flag in "-Ofast", "-ffast-math", "-funsafe-math-optimizations", "-freciprocal-math", "-ffinite-math-only":
    assert "wrong digits" in complaint(flag), flag
