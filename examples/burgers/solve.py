"""A Fourier solution of Burgers' equation u_t + (u^2/2)_x = 0 on [0, 2 pi), after the shock has formed.

Prints x,u at time T. The method is Fourier-Galerkin with spectral viscosity, and Runge-Kutta steps.
It needs only the standard library:  python3 solve.py > solution.csv
"""

from cmath import exp, pi
from math import sin

POINTS = 256  # of the output; the modes are |k| < POINTS / 2
T, STEPS = 1.5, 1000


def initial(x):
    return 0.5 + sin(x) + 0.2 * sin(2 * x + 1)


def fft(x, sign):
    n = len(x)
    if n == 1:
        return x
    even, odd = fft(x[::2], sign), fft(x[1::2], sign)
    odd = [exp(sign * 2j * pi * k / n) * value for k, value in enumerate(odd)]
    return [a + b for a, b in zip(even, odd)] + [a - b for a, b in zip(even, odd)]


def values(c, n):
    """The series with coefficients c_0..c_M, at n points."""
    return [2 * value.real - c[0].real for value in fft(c + [0] * (n - len(c)), +1)]


def coefficients(u):
    return [value / len(u) for value in fft(u, -1)[: POINTS // 2]]


def rate(c):
    # Twice the points keep the square free of aliasing. The viscosity spares the low modes.
    flux = coefficients([u * u / 2 for u in values(c, 2 * POINTS)])
    return [-1j * k * flux[k] - len(c) * (k / len(c)) ** 4 * c[k] for k in range(len(c))]


def step(c, h):
    stage = c
    for fraction in (1 / 4, 1 / 3, 1 / 2, 1):
        stage = [a + fraction * h * b for a, b in zip(c, rate(stage))]
    return stage


grid = [2 * pi * j / POINTS for j in range(POINTS)]
c = coefficients([initial(x) for x in grid])
for _ in range(STEPS):
    c = step(c, T / STEPS)
print("x,u")
for x, u in zip(grid, values(c, POINTS)):
    print(f"{x!r},{u!r}")
