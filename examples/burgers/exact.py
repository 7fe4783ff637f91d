"""The shock of the exact solution that solve.py approximates:  python3 exact.py"""

from math import cos, pi, sin

T = 1.5


def initial(y):
    return 0.5 + sin(y) + 0.2 * sin(2 * y + 1)


def primitive(y):
    return 0.5 * y - cos(y) - 0.1 * cos(2 * y + 1)


def bisect(f, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) < 0 else (low, middle)
    return low


def feet(x):
    """Where the outer two of the three characteristics that reach x began."""
    return [bisect(lambda y: y + T * initial(y) - x, *ends) for ends in ((0, 2.5), (4.4, 2 * pi))]


def imbalance(x):
    """By the Lax-Oleinik formula the shock is where both characteristics cost the same."""
    left, right = (primitive(y) + (x - y) ** 2 / (2 * T) for y in feet(x))
    return left - right


shock = bisect(imbalance, 3.85, 3.98)
left, right = feet(shock)
print(f"location {shock:.9f}, jump {initial(right) - initial(left):.9f}")
