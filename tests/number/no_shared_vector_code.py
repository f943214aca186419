"""Checks that each library of kernels defines functions only in its own namespace.

An inline function from elsewhere would be a copy with that library's vector instructions, which the linker
could choose for callers on any processor.

Usage: no_shared_vector_code.py NM libkernels_NAME.a ...
"""

import subprocess
import sys
from pathlib import Path


def strays(nm: str, library: Path) -> list[str]:
    name = library.stem.removeprefix("libkernels_")
    listing = subprocess.run([nm, "--defined-only", library], capture_output=True, text=True, check=True).stdout
    symbols = [line.split() for line in listing.splitlines()]
    functions = [fields[2] for fields in symbols if len(fields) == 3 and fields[1] in "TW"]
    assert functions, f"{library} defines nothing"
    return [symbol for symbol in functions if symbol.startswith("_Z") and f"2bc{len(name)}{name}" not in symbol]


found = [symbol for library in sys.argv[2:] for symbol in strays(sys.argv[1], Path(library))]
print("\n".join(found))
sys.exit(bool(found))
