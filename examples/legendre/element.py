"""Writes element.csv: the Legendre modes up to degree 16 of a shock at x = 2.3 in the element [2, 2.5]."""

from pathlib import Path

import numpy as np
from numpy.polynomial import legendre

DEGREE, LEFT, SHOCK, RIGHT = 16, 2.0, 2.3, 2.5
PIECES = [(LEFT, SHOCK, lambda x: 1 + 0.4 * np.sin(2 * x)), (SHOCK, RIGHT, lambda x: 0.125 * np.exp(x - 2))]

nodes, weights = legendre.leggauss(40)
modes = np.zeros(DEGREE + 1)
for start, end, piece in PIECES:
    x = start + (end - start) * (nodes + 1) / 2
    basis = legendre.legvander((2 * x - LEFT - RIGHT) / (RIGHT - LEFT), DEGREE)
    modes += (end - start) / (RIGHT - LEFT) * (weights * piece(x)) @ basis

np.savetxt(Path(__file__).with_name("element.csv"), modes * (np.arange(DEGREE + 1) + 0.5), fmt="%.17g")
