"""The decimated Eckhoff method for one jump (Batenkov, Algorithm 2), in NumPy and double precision.

    eckhoff verify --subject "python3 examples/python/numpy_subject.py"
"""

import json
import sys
from math import comb, pi

import numpy as np


def moments(c, d, k):
    """m_k = 2 pi (ik)^(d+1) c_k, which is close to w^k sum(alpha_l k^l) with w = exp(-i xi). See (3.3)."""
    return 2 * pi * (1j * k) ** (d + 1) * c[k]


def sharpen(xi, c, d, k):
    """The location from d+2 evenly spaced samples k. They give it modulo 2 pi / stride, and xi picks the branch."""
    roots = np.roots([(-1) ** j * comb(d + 1, j) for j in range(d + 2)] * moments(c, d, k))
    z = roots[np.argmin(abs(abs(roots) - 1))]
    stride = k[1] - k[0]
    return xi - np.angle(z * np.exp(1j * stride * xi)) / stride


def find_jumps(c, d):
    M = len(c) - 1
    N = M // (d + 2)

    # A first guess of order 0 from two neighbours is not sure to be within pi/N. So the stride grows in steps.
    xi, stride = 0.0, 1
    while stride <= M // 2:
        xi = sharpen(xi, c, 0, np.array([M - stride, M]))
        stride *= 4
    xi = sharpen(xi, c, d, N * np.arange(1, d + 3))

    # (3.7), for alpha_l N^l. The paper misprints alpha_l, which is i^l a_(d-l).
    j = np.arange(1, d + 2)
    scaled = np.linalg.solve(np.vander(j, increasing=True), moments(c, d, N * j) * np.exp(1j * N * j * xi))
    a = (scaled / (1j * N) ** np.arange(d + 1))[::-1]
    return [{"location": xi, "magnitudes": a.real.tolist()}]


def main():
    print(json.dumps({"protocol": 1, "name": "NumPy", "maxJumps": 1, "maxOrder": 4, "digits": 16}), flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        c = np.array([complex(float(re), float(im)) for re, im in request["coefficients"]])
        print(json.dumps({"id": request["id"], "jumps": find_jumps(c, request["order"])}), flush=True)


if __name__ == "__main__":
    main()
