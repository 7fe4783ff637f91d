"""Writes c_0..c_256 of f(x) = exp(x) on [-1, 2), and 0 on the rest of [-pi, pi). It needs mpmath."""
from mpmath import exp, mp, mpc, nstr, pi

mp.dps = 40
print("k,re,im")
for k in range(257):
    s = mpc(1, -k)
    c = (exp(2 * s) - exp(-s)) / (2 * pi * s)
    print(k, nstr(c.real, 20), nstr(c.imag, 20), sep=",")
