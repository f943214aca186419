"""A folder includes only those above it in the table of docs/architecture.md."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Layers(unittest.TestCase):
    def test_includes_point_up(self):
        layers = re.findall(r"^\| `(src/\w+|mathlib)/`", (ROOT / "docs/architecture.md").read_text(), re.MULTILINE)
        folders = {f"src/{path.name}" for path in (ROOT / "src").iterdir() if path.is_dir()} - {"src/precompiled"}
        self.assertEqual(set(layers), folders | {"mathlib"})
        names = [Path(layer).name for layer in layers]
        for rank, layer in enumerate(layers):
            for file in (path for path in (ROOT / layer).rglob("*") if path.suffix in (".h", ".cpp")):
                included = set(re.findall(r'^#include "(\w+)/', file.read_text(), re.MULTILINE))
                self.assertEqual(included & set(names[rank + 1:]), set(), file)


if __name__ == "__main__":
    unittest.main()
