"""The programs of the benchmark that are too long to keep in files."""
import random
from collections.abc import Callable


def amounts() -> Callable[[], str]:
    below = random.Random(7).randrange
    return lambda: f"{below(10**6)}.{below(100):02}"


def long_sum() -> str:
    amount = amounts()
    return "+".join(amount() for _ in range(1_000_000))


def running_total() -> str:
    amount = amounts()
    return "".join(f"s += {amount()}\n" for _ in range(1_000_000)) + "s"


def batch() -> str:
    below = random.Random(7).randrange
    return "scale=4\n" + "\n".join(
        f"({below(10**6)}.{below(100):02} + {below(10**4)}) * {below(1, 100)}.{below(10)} / {below(1, 1000)}"
        for _ in range(500_000))


def long_line(term: str, operator: str = "+") -> str:
    return "x = 3; a[2] = 5\ndefine g(n) { return n }\n" + operator.join([term] * 1_000_000)


def call_chain(count: int, is_nested: bool) -> str:
    """x*1+g(x*1+g(...)) in a function, where each product is live across every later call; or the same in a row."""
    body = "x*1+g(" * count + "1" + ")" * count if is_nested else "+".join(["x*1+g(1)"] * count)
    return f"define h(x) {{ return x }}\ndefine g(x) {{ return h(x) }}\ndefine f(x) {{ return {body} }}\nf(2)"


def undefined_calls(count: int) -> str:
    definitions = "".join(f"define known{i}(x) {{ return x }}\n" for i in range(count))
    return definitions + "".join(f"other{i}(1)\n" for i in range(count)) + "known0(1)"


def unreached_constants(bases: tuple[int, int, int]) -> str:
    unreached = " + ".join(str(101 + 10 * i) for i in range(50))
    calls = "; ".join(f"ibase = {'0123456789ABCDEFG'[base]}; t += f(1)" for base in bases)
    return (f"define f(x) {{ if (x) return x; return {unreached} }}\n"
            f"n = 10000; for (i = 0; i < n; i++) {{ {calls} }}; ibase = A; t")


def library_of_100000_lines() -> str:
    function = ("define sum{0}(n, a[]) {{\n  auto i, t\n  for (i = 0; i < n; i++) {{\n    if (a[i] > {0}) continue\n"
                "    t += a[i] * 2.5\n  }}\n  return t\n}}\nv[{0}] = {0}\nprint sum{0}(3, v[]), \"\\n\"\n")
    return "".join(function.format(i) for i in range(10_000))


def shell_script_of_100000_lines() -> str:
    step = ('step{0}() {{\n  # The share of the disk.\n  used=$(du -s "$1" | cut -f1)\n'
            '  share=$(echo "scale=2; $used * 100 / {0}1" | bc)\n  if [ "$(bc <<< "$share > 90")" = 1 ]; then\n'
            '    bc -l <<END\nl($used) / l(2)\nEND\n  fi\n}}\n')
    return "#!/bin/bash\n" + "".join(step.format(i + 1) for i in range(10_000))
