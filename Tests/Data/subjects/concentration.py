"""The peak of a concentration kernel. Its error falls like M^-2 at every order, and it gives no magnitudes."""

import json
import sys

import numpy as np

greeting = {"protocol": 1, "name": "kernel", "maxJumps": 1, "minOrder": 1, "maxOrder": 2, "digits": 16}
print(json.dumps({**greeting, "magnitudes": False}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    c = np.array([complex(float(re), float(im)) for re, im in request["coefficients"]])
    k = np.arange(len(c))
    terms = 1j * np.sin(np.pi * k / k[-1]) * c
    heights = abs(np.fft.ifft(terms, 8 * len(c)).real)
    xi = 2 * np.pi * np.argmax(heights) / len(heights)
    for _ in range(5):
        turned = terms * np.exp(1j * k * xi)
        xi += np.sum(1j * k * turned).real / np.sum(k * k * turned).real
    print(json.dumps({"id": request["id"], "jumps": [{"location": xi}]}), flush=True)
