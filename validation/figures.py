"""What the scripts share: a curve, and the comparison of a figure with the one that a Java test holds."""

from math import hypot

import numpy as np

MATURITIES = np.array([0, 1, 2, 5, 10, 20])
ZERO_RATES = np.array([0, 0.0318, 0.033, 0.0313, 0.0309, 0.0277])


def small_curve(t):
    """The discount factors of Curves.SMALL, with flat forward rates between its quotes."""
    return np.exp(-np.interp(t, MATURITIES, MATURITIES * np.log1p(ZERO_RATES)))


def check(name, found, kept, tolerance):
    print(f"{name:58} {found:16.9g}   the test has {kept:.9g}")
    if not abs(found - kept) <= tolerance:
        raise SystemExit(f"{name}: the two differ by more than {tolerance:.2g}")


def check_mean(name, draws, kept, kept_error):
    """Two simulations agree if they are within 3.5 standard errors of one another."""
    check(name, draws.mean(), kept, 3.5 * hypot(draws.std() / len(draws) ** 0.5, kept_error))
