"""Prints the swaptions of LmmTest, as normal volatilities in basis points with their standard errors.

The engine steps deflated bonds and prices with frozen weights. This steps the forward rates themselves, with
Jamshidian's drift under the spot measure and a predictor-corrector, and uses no formula for the prices.
"""
import numpy as np
from scipy.optimize import brentq
from scipy.stats import norm

SHIFT, CORRELATION, YEARS, PATHS, STEPS = 0.03, 0.3, 20, 200_000, 2
OPTIONS = [(1, 1, 0), (1, 10, 0), (5, 5, 0), (5, 5, 0.01), (10, 1, -0.01), (10, 10, 0)]

years = np.arange(YEARS + 1)
bonds = np.exp(-np.interp(years, [0, 1, 5, 20], [0, np.log(1.02), 5 * np.log(1.028), 20 * np.log(1.031)]))
shape = np.exp(np.interp(years, [0, 2, 20], np.log([0.8, 1.1, 0.6])))
fixings = np.exp(np.interp(years, [2, 15], np.log([1, 0.85])))
angle = np.pi * (1 - np.exp(-years / 10))
own = (1 - CORRELATION) / 2
loadings = shape[:, None] * np.c_[np.full(YEARS + 1, 1 - own) ** 0.5, own**0.5 * np.cos(angle), own**0.5 * np.sin(angle)]


def drift(rates, covariance):
    return ((rates + SHIFT) / (1 + rates)) @ np.triu(covariance) - np.diag(covariance) / 2


def normal_volatility(call, moneyness, expiry):
    def gap(volatility):
        deviation = volatility * np.sqrt(expiry)
        return deviation * norm.pdf(moneyness / deviation) + moneyness * norm.cdf(moneyness / deviation) - call

    return 1e4 * brentq(gap, 1e-5, 0.1)


random = np.random.default_rng(1)
rates = np.tile(bonds[:-1] / bonds[1:] - 1, (PATHS, 1))
deflator = np.ones(PATHS)
for year in range(10):
    deflator /= 1 + rates[:, 0]
    rates = rates[:, 1:]
    for step in range(STEPS):
        volatility = 0.17 if year + step / STEPS < 2.5 else 0.13
        root = volatility * fixings[year + 1 : YEARS, None] * loadings[1 : 1 + rates.shape[1]] / np.sqrt(STEPS)
        covariance, shocks = root @ root.T, random.standard_normal((PATHS, 3)) @ root.T
        first = drift(rates, covariance)
        guess = (rates + SHIFT) * np.exp(first + shocks) - SHIFT
        rates = (rates + SHIFT) * np.exp((first + drift(guess, covariance)) / 2 + shocks) - SHIFT
    for expiry, tenor, offset in OPTIONS:
        if expiry == year + 1:
            annuity = bonds[expiry + 1 : expiry + tenor + 1].sum()
            strike = (bonds[expiry] - bonds[expiry + tenor]) / annuity + offset
            later = np.cumprod(1 / (1 + rates[:, :tenor]), axis=1)
            half_straddle = deflator * abs(1 - later[:, -1] - strike * later.sum(axis=1)) / annuity / 2
            call, error = half_straddle.mean() - offset / 2, half_straddle.std() / np.sqrt(PATHS)
            found = normal_volatility(call, -offset, expiry)
            print(f"{expiry}, {tenor}, {offset}, {found:.2f}, {normal_volatility(call + error, -offset, expiry) - found:.2f}")
