"""What the tests of bc as a process share. The program's path comes in the variable BC."""
import os
import resource
import subprocess

BC = os.path.abspath(os.environ["BC"])
ENVIRONMENT = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}
# The sanitizers reserve terabytes of addresses, and make the largest inputs slow.
SANITIZED = os.environ.get("BC_SANITIZED") == "1"
# Only a guard against a hang: no test measures time.
PATIENCE = 120


def run(program, *args, memory=None, stack=None, **streams):
    def set_limits():
        for kind, size in ((resource.RLIMIT_AS, memory), (resource.RLIMIT_STACK, stack)):
            if size and not SANITIZED:
                resource.setrlimit(kind, (size, size))

    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([BC, *args], input=program, text=True, env=ENVIRONMENT, timeout=PATIENCE,
                          preexec_fn=set_limits, **streams)
