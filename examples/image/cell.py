"""Writes cell.csv: the Fourier coefficients up to M = 20 of three nested ellipses, from Airy's formula."""

from pathlib import Path

import numpy as np
from scipy.special import j1

M = 20
# The centre, the half-axes, the angle of the first of them, and what the ellipse adds inside.
ELLIPSES = [
    (0.0 + 0.0j, 2.7, 2.2, 0.3, 1.0),
    (-1.0 + 0.1j, 1.0, 0.6, 1.1, -0.6),
    (1.1 + 0.2j, 0.7, 0.6, 0.4, 0.5),
]

kx, ky = np.meshgrid(np.arange(-M, M + 1), np.arange(-M, M + 1))
total = np.zeros(kx.shape, complex)
for centre, a, b, angle, height in ELLIPSES:
    turned = (kx + 1j * ky) * np.exp(-1j * angle)
    radius = np.maximum(np.hypot(a * turned.real, b * turned.imag), 1e-30)
    phase = np.exp(-1j * (kx * centre.real + ky * centre.imag))
    total += height * a * b * j1(radius) / (2 * np.pi * radius) * phase

rows = (",".join(f"{c.real:.10f}{c.imag:+.10f}j" for c in row) for row in total)
Path(__file__).with_name("cell.csv").write_text("\n".join(rows) + "\n")
