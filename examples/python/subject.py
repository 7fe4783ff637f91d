"""The decimated Eckhoff method for one jump (Batenkov, Algorithm 2), in mpmath.

    eckhoff verify --subject "python3 examples/python/subject.py"
"""

import json
import sys

from mpmath import arg, binomial, expj, fabs, lu_solve, matrix, mp, mpc, nint, pi, polyroots

mp.dps = 50
i = mpc(0, 1)


def moment(c, d, k):
    """m_k = 2 pi (ik)^(d+1) c_k, which is close to w^k sum(alpha_l k^l) with w = exp(-i xi). See (3.3)."""
    return 2 * pi * (i * k) ** (d + 1) * c(k)


def angle(c, d, samples):
    """-arg of the root of q that is nearest to the unit circle. That is xi times the stride, modulo 2 pi."""
    q = [(-1) ** j * binomial(d + 1, j) * moment(c, d, k) for j, k in enumerate(samples)]
    roots = polyroots(q, maxsteps=200, extraprec=60)
    return -arg(min(roots, key=lambda u: fabs(abs(u) - 1)))


def nearest_branch(turned, stride, guess):
    return (turned + 2 * pi * nint((guess * stride - turned) / (2 * pi))) / stride


def locate(c, d, M):
    # A first guess of order 0 from two neighbours is not sure to be within pi/N. So the stride grows in steps.
    xi, stride = 0, 1
    while stride <= M // 2:
        xi = nearest_branch(angle(c, 0, [M - stride, M]), stride, xi)
        stride *= 4
    N = M // (d + 2)
    return nearest_branch(angle(c, d, range(N, (d + 2) * N + 1, N)), N, xi)


def magnitudes(c, d, M, xi):
    """Solves (3.7) for alpha_l N^l. The paper misprints alpha_l, which is i^l a_(d-l)."""
    N = M // (d + 2)
    vandermonde = matrix([[j**l for l in range(d + 1)] for j in range(1, d + 2)])
    scaled = lu_solve(vandermonde, [moment(c, d, j * N) * expj(j * N * xi) for j in range(1, d + 2)])
    return [(scaled[l] / (i * N) ** l).real for l in reversed(range(d + 1))]


def answer(request):
    d, pairs = request["order"], request["coefficients"]

    def c(k):
        return mpc(*pairs[k])

    xi = locate(c, d, len(pairs) - 1)
    a = magnitudes(c, d, len(pairs) - 1, xi)
    return [{"location": str(xi - 2 * pi * nint(xi / (2 * pi))), "magnitudes": [str(x) for x in a]}]


def main():
    print(json.dumps({"protocol": 1, "name": "mpmath", "maxJumps": 1, "maxOrder": 5, "digits": mp.dps}), flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        try:
            reply = {"jumps": answer(request)}
        except (ZeroDivisionError, mp.NoConvergence) as failure:
            reply = {"error": repr(failure)}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
