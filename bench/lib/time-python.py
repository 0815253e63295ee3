"""Times the body of a Python function as timing.mjs does: python3 time-python.py SETUP BODY."""

import json
import sys
import textwrap
import time

BUDGET = 0.6
MIN_RUNS = 3
MAX_RUNS = 30

setup, body = (textwrap.dedent(argument) for argument in sys.argv[1:])
names = {}
exec(f"{setup}\ndef work():\n{textwrap.indent(body, '  ')}", names)

times = []
deadline = time.perf_counter() + BUDGET
while len(times) < MIN_RUNS or (len(times) < MAX_RUNS and time.perf_counter() < deadline):
    start = time.perf_counter()
    result = names["work"]()
    times.append((time.perf_counter() - start) * 1000)
print(json.dumps({"result": float(result), "first": times[0], "best": min(times)}))
