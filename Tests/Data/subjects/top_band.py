"""A method of order 0 that fits a line to the phases of the top 300 coefficients.

Its error falls like M^-2 up to a few thousand, and like 1/M from there on.
"""

import json
import sys

import numpy as np

WIDTH = 300

print(json.dumps({"protocol": 1, "name": "top band", "maxJumps": 1, "maxOrder": 0, "digits": 16}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    pairs = request["coefficients"]
    k = np.arange(max(len(pairs) // 4, len(pairs) - WIDTH), len(pairs))
    m = 2j * np.pi * k * [complex(float(re), float(im)) for re, im in pairs[k[0] :]]
    xi = -np.angle(np.vdot(m[:-1], m[1:]))
    for _ in range(3):
        unturned = m * np.exp(1j * k * xi)
        xi -= np.polyfit(k - k.mean(), np.angle(unturned / unturned.mean()), 1)[0]
    jump = {"location": xi, "magnitudes": [np.mean(m * np.exp(1j * k * xi)).real]}
    print(json.dumps({"id": request["id"], "jumps": [jump]}), flush=True)
