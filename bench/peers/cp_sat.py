"""Colors a graph with OR-Tools CP-SAT. Reads JSON on standard input, and writes JSON."""
import json
import sys
import time

import ortools
from ortools.sat.python import cp_model

job = json.load(sys.stdin)
began = time.perf_counter()
start, clique = job["start"], job["clique"]
palette = range(max(start) + 1)

model = cp_model.CpModel()
has = [[model.NewBoolVar("") for _ in palette] for _ in start]
used = [model.NewBoolVar("") for _ in palette]
for choices, hint in zip(has, start):
    model.AddExactlyOne(choices)
    for color in palette:
        model.AddImplication(choices[color], used[color])
        model.AddHint(choices[color], color == hint)
for color in palette:
    model.AddHint(used[color], True)
    if color > 0:
        model.AddImplication(used[color], used[color - 1])
    for members in job["cover"]:
        model.AddAtMostOne(has[vertex][color] for vertex in members)
for color, vertex in enumerate(clique):
    model.Add(has[vertex][color] == 1)
model.Minimize(sum(used))

solver = cp_model.CpSolver()
# Its portfolio of strategies needs eight workers, however few the cores.
solver.parameters.num_search_workers = 8
solver.parameters.max_time_in_seconds = max(0, job["limitMs"] / 1000 - (time.perf_counter() - began))
status = solver.Solve(model)
found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
json.dump(
    {
        "colors": [next(c for c in palette if solver.Value(row[c])) for row in has] if found else start,
        "proved": status == cp_model.OPTIMAL,
        "ms": 1000 * (time.perf_counter() - began),
        "version": ortools.__version__,
    },
    sys.stdout,
)
