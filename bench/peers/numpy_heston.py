"""The PDD under Heston's model in vectorised NumPy: numpy_heston.py LINES.csv SECONDS.

Weekly steps of Andersen's scheme, whose quadratic branch is the only one that these parameters
reach, with a Brownian bridge between them. The rate is constant, and the rule is French GAAP.
Prints the paths, the seconds that they took, and the PDD and its variance at 1 to 5 years.
"""

import sys
from math import exp, log

import numpy as np

from timing import columns, report

RATE, LEVEL, YEARS, WEEKS = 0.02, 0.8, 5, 52
VARIANCE, MEAN, SPEED, XI, RHO = 0.04, 0.05, 1.5, 0.35, -0.7
H = 1 / WEEKS
KEPT = exp(-SPEED * H)
GAINED = MEAN * (1 - KEPT)
SPREAD = XI**2 * (1 - KEPT) / SPEED
CELLS = 16384  # paths times lines: small enough to stay in the cache


def step(random, v):
    """The next variance, its integral over the step, and the asset's log return over cash."""
    z = random.standard_normal((2, v.size), np.float32)
    mean = GAINED + KEPT * v
    c = np.sqrt(mean * mean - SPREAD / 2 * (mean - GAINED / 2))
    after = (np.sqrt(c) + np.sqrt(mean - c) * z[0]) ** 2
    integral = (v + after) * (H / 2)
    explained = RHO / XI * (after - v - SPEED * (MEAN * H - integral))
    return after, integral, explained - integral / 2 + np.sqrt((1 - RHO**2) * integral) * z[1]


def block(random, lines):
    """The PDD at each horizon on each path of a block. Arrays have a row for each line."""
    cost, price, beta, own = (lines[key][:, None] for key in ("cost", "price", "beta", "ownVolatility"))
    paths = max(256, CELLS // len(cost))
    v = np.full(paths, VARIANCE, np.float32)
    x = np.tile(np.log(price / cost / LEVEL), paths)
    held = np.zeros_like(x)
    charges = []

    def move(time, excess, integral):
        total = beta * excess + beta * (1 - beta) / 2 * integral + (RATE - own**2 / 2) * time
        if own.any():
            total += random.standard_normal(x.shape, np.float32) * (own * time**0.5)
        return total

    for year in range(YEARS):
        # Nothing is watched for six months, so the lines cross them in one step.
        excess, integral = np.zeros((2, paths), np.float32)
        for _ in range(WEEKS // 2):
            v, variance, gain = step(random, v)
            excess += gain
            integral += variance
        x += move(0.5, excess, integral)
        stay = np.ones_like(x)
        gap = np.minimum(x, 0)
        for _ in range(WEEKS // 2):
            v, variance, gain = step(random, v)
            x += move(H, gain, variance)
            before, gap = gap, np.minimum(x, 0)
            stay *= 1 - np.exp(np.maximum(-2 * before * gap / (beta**2 * variance + own**2 * H), -60))
        impaired = (random.random(x.shape, np.float32) < stay) | (held > 0)
        provision = np.maximum(1 - np.exp(x + log(LEVEL)), 0) * impaired
        amounts = (provision - held) * (lines["quantity"][:, None] * cost)
        charges.append(exp(-RATE * year) * amounts.sum(axis=0))
        held = provision
    return np.cumsum(charges, axis=0)


if __name__ == "__main__":
    LINES = columns(sys.argv[1])
    report(lambda random: block(random, LINES), float(sys.argv[2]))
