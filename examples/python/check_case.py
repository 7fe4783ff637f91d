"""Checks a saved case of `eckhoff verify` with mpmath, and with none of EckhoffSpec's code. See docs/study.md.

    python3 check_case.py out/verify/cases/jump-constant.closest-call.json

For each run it computes the coefficients from the function, and compares them with those that were read. Where they are
those of Algorithm 2, it solves for the jump and prints the errors.
"""

import json
import sys

from mpmath import binomial, expj, expjpi, fsum, lu_solve, matrix, mp, mpc, mpf, nint, nstr, pi, polyroots

i = mpc(0, 1)


def coefficient(f, k):
    """c_k for k >= 1. A JSON number stands for the nearest double, so it goes through float."""
    jumps, tail = f["jumps"], f["tail"]
    d, terms, size = len(jumps[0]["magnitudes"]) - 1, tail["terms"], mpf(tail["level"] * f["bounds"]["R"])

    def wave(turn):
        return expjpi(-2 * k * mpf(turn))

    c = fsum(wave(j["turn"]) * a / (i * k) ** (l + 1) for j in jumps for l, a in enumerate(j["magnitudes"])) / (2 * pi)
    if tail["family"] == "random-phase":
        r = k % 251
        return c + size * expjpi(terms["phase"][r] if r <= 125 else -terms["phase"][251 - r]) / (i * k) ** (d + 2)
    if tail["family"] == "worst-case" and k <= (d + 3) * tail["stride"]:
        mean = fsum(wave(j["turn"]) for j in jumps) / len(jumps)
        return c - size * mean * expjpi(-mpf(k) / tail["stride"]) / mpf(k) ** (d + 2)
    for n, weight in enumerate(terms.get("weight", [])):
        decay = (i * k) ** (d + 1) * (i * k - terms["rate"][n]) if "rate" in terms else (i * k) ** (terms["derivative"][n] + 1)
        c += size * weight * wave(terms["turn"][n]) / decay / len(terms["weight"])
    return c


def aimed_tail(f, aimed, k):
    """What is added to c_k in the search for a subject's hardest tail. It was computed in double."""
    jumps, size = f["jumps"], f["tail"]["level"] * f["bounds"]["R"]
    d, least = len(jumps[0]["magnitudes"]) - 1, min(abs(j["magnitudes"][0]) for j in jumps)
    lift = max(1, min(aimed["lift"], 0.01 * least * k ** (d + 1) / (2 * pi * size)))
    mean = fsum(expjpi(-2 * k * (j["turn"] + aimed["turn"])) for j in jumps) / len(jumps)
    return lift * size * mean / mpf(k) ** (d + 2) * (i if aimed["isQuadrature"] else 1)


def algorithm_2(c, d, stride, guess):
    """The location and a_0..a_d from c at N, 2N, ..., (d+2)N."""
    indices = [j * stride for j in range(1, d + 3)]
    m = [2 * pi * (i * k) ** (d + 1) * c[k] for k in indices]
    roots = polyroots([(-1) ** j * binomial(d + 1, j) * m[j] for j in range(d + 2)], maxsteps=500, extraprec=mp.prec)
    angle = -mp.arg(min(roots, key=lambda z: abs(abs(z) - 1)))
    location = (angle + 2 * pi * nint((guess * stride - angle) / (2 * pi))) / stride
    powers = matrix([[mpf(j) ** (d - l) for l in range(d + 1)] for j in range(1, d + 2)])
    scaled = lu_solve(powers, matrix([m[j] * expj(indices[j] * location) for j in range(d + 1)]))
    return location, [scaled[l] / (i * stride) ** (d - l) for l in range(d + 1)]


case = json.load(open(sys.argv[1], encoding="utf-8"))
print(f"{case['claim']}: {case['what']} = {case['figure']}")
for run in case["runs"]:
    if "function" not in run or not run["coefficients"]:
        continue
    mp.dps = run["digits"] + 20
    f, read = run["function"], {k: mpc(re, im) for k, re, im in run["coefficients"] if k > 0}
    for k, c in read.items():
        added = aimed_tail(f, run["aimed"], k) if run.get("aimed") else 0
        rounding = 10 ** mpf(4 - run["digits"]) * (f["bounds"]["A"] + f["bounds"]["R"]) / k + 1e-12 * abs(added)
        if abs(c - coefficient(f, k) - added) > rounding:
            sys.exit(f"c_{k} is not that of the function.")
    print(f"The {len(read)} coefficients are those of the function.")

    jump, stride = run["jumps"][0], min(read)
    d = len(jump["magnitudes"]) - 1
    if len(run["jumps"]) == 1 and sorted(read) == [j * stride for j in range(1, d + 3)]:
        location, magnitudes = algorithm_2(read, d, stride, mpf(jump["location"]))
        errors = {"the location": abs(location - mpf(jump["location"]))}
        errors |= {f"a_{l} (alpha_{d - l})": abs(a - jump["magnitudes"][l]) for l, a in enumerate(magnitudes)}
        for name, error in errors.items():
            same = case["figure"] and abs(error / case["figure"] - 1) < 1e-12
            print(f"Algorithm 2 errs by {nstr(error, 10)} in {name}" + (", which is the figure" if same else ""))
