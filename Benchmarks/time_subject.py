"""Times Algorithm 2 of the mpmath example, without its start-up, its parsing or its search for a first guess.

Reads one request on standard input, and prints the median seconds of a call and the location that it found.
"""

import json
import statistics
import sys
import timeit

import mpmath
import subject

if mpmath.libmp.BACKEND != "gmpy":
    sys.exit("mpmath is about twice as fast with gmpy2, and the comparison is with the fastest peer. Install gmpy2.")

request = json.load(sys.stdin)
d, N = request["order"], request["stride"]
c = [subject.mpc(*pair) for pair in request["coefficients"]].__getitem__
M = (d + 2) * N


def solve():
    xi = subject.nearest_branch(subject.angle(c, d, range(N, M + 1, N)), N, request["guess"])
    return xi, subject.magnitudes(c, d, M, xi)


print(statistics.median(timeit.repeat(solve, number=5, repeat=15)) / 5, solve()[0])
