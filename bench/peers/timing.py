"""What the NumPy peers share."""

import time

import numpy as np


def report(block, seconds):
    """Runs blocks of paths for some time. Prints the paths, the seconds, and each mean and variance.

    A block gives a row for each figure, and a column for each path.
    """
    random = np.random.Generator(np.random.SFC64(1))
    block(random)
    blocks = []
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        blocks.append(block(random))
    elapsed = time.perf_counter() - start
    figures = np.hstack([np.atleast_2d(one) for one in blocks]).astype(float)
    print(figures.shape[1], elapsed, *np.c_[figures.mean(axis=1), figures.var(axis=1)].flat)


def columns(path):
    """The columns of a CSV file, by name, in single precision."""
    table = np.atleast_1d(np.genfromtxt(path, delimiter=",", names=True))
    return {name: table[name].astype(np.float32) for name in table.dtype.names}
