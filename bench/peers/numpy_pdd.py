"""The base case in vectorised NumPy: numpy_pdd.py naive|bridge STEPS_PER_YEAR YEARS SECONDS.

Prints the paths, the seconds that they took, the PDD and the variance of one path.
"""

import sys

import numpy as np

from timing import report

COST, PRICE, VOLATILITY, THRESHOLD = 110.0, 100.0, 0.3, 0.8
INITIAL, MEAN, SPEED, RATE_VOLATILITY, RHO = 0.02, 0.025, 0.2, 0.01, 0.1
BLOCK = 16384  # small enough to stay in the cache, large enough to hide the interpreter


def block(random, bridge, steps, years):
    """The PDD on each path of a block, in single precision and in place where that is faster."""
    h = 1 / steps
    own = VOLATILITY * h**0.5
    shared = RATE_VOLATILITY * h**0.5 * RHO
    apart = RATE_VOLATILITY * h**0.5 * (1 - RHO**2) ** 0.5
    x = np.full(BLOCK, np.log(PRICE / COST), np.float32)
    rate = np.full(BLOCK, INITIAL, np.float32)
    z = np.empty((2, BLOCK), np.float32)
    held = np.zeros(BLOCK, np.float32)
    pdd = np.zeros(BLOCK)
    for year in range(years):
        stay = np.ones(BLOCK, np.float32 if bridge else bool)
        for step in range(1, steps + 1):
            watched = 2 * step > steps
            if bridge and watched:
                gap = np.minimum(x, 0)
            random.standard_normal(out=z, dtype=np.float32)
            x += rate * h + own * z[0] - VOLATILITY**2 / 2 * h
            rate *= 1 - SPEED * h
            rate += shared * z[0] + apart * z[1] + SPEED * MEAN * h
            if watched and bridge:
                stay *= 1 - np.exp(gap * np.minimum(x, 0) * (-2 / own**2))
            elif watched:
                stay &= x <= 0
        if bridge:
            stay = random.random(BLOCK, np.float32) < stay
        loss = COST * (1 - np.exp(x))
        charge = np.maximum(loss - held, 0) * (stay & (x <= np.log(THRESHOLD)))
        held += charge
        pdd += np.exp(-INITIAL * year) * charge
    return pdd


def main():
    method, steps, years, seconds = sys.argv[1], *map(int, sys.argv[2:5])
    report(lambda random: block(random, method == "bridge", steps, years), seconds)


if __name__ == "__main__":
    main()
