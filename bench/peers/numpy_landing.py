"""A landing from 30 September 2026 in vectorised NumPy: numpy_landing.py LINES.csv SECONDS.

Daily prices of every line under one factor and a constant rate, and French GAAP. Prints the paths,
the seconds that they took, the expected provision and the variance of one path.
"""

import sys

import numpy as np

from timing import columns, report

RATE, CORRELATION, LEVEL = 0.02, 0.3, 0.8
BLOCK = 64  # paths: with 500 lines, a day's prices stay in the cache
DAYS = np.arange("2026-09-30", "2027-01-01", dtype="datetime64[D]")
STEPS = (np.diff(DAYS[np.is_busday(DAYS)]).astype(int) / 365).tolist()


def block(random, lines):
    """The provision at the year end on each path of a block."""
    volatility, cost = lines["volatility"], lines["cost"]
    x = np.tile(np.log(lines["price"] / cost), (BLOCK, 1))
    high = np.tile(np.log(lines["high"] / cost), (BLOCK, 1))
    z = np.empty_like(x)
    for h in STEPS:
        random.standard_normal(out=z, dtype=np.float32)
        z += random.standard_normal((BLOCK, 1), np.float32) * (CORRELATION / (1 - CORRELATION)) ** 0.5
        z *= volatility * (h * (1 - CORRELATION)) ** 0.5
        z += (RATE - volatility**2 / 2) * h
        x += z
        np.maximum(high, x, out=high)
    impaired = (high <= np.log(LEVEL)) | (lines["provision"] > 0)
    return (np.maximum(1 - np.exp(x), 0) * impaired * (lines["quantity"] * cost)).sum(axis=1)


if __name__ == "__main__":
    LINES = columns(sys.argv[1])
    report(lambda random: block(random, LINES), float(sys.argv[2]))
