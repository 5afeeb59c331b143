"""Every benchmark, each in a process of its own so that none inherits another's memory."""

import subprocess
import sys

for name in "solvers", "matrix", "reading", "large", "choosing", "layout", "player", "start", "classroom":
    print(f"\n== {name} ==", flush=True)
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)
