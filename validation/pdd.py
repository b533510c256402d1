"""The reference figures of the PDD: by quadrature in the first year, and by plain Monte Carlo at any horizon.

Usage: pdd.py [PATHS]. The tests hold figures from up to 100 million paths, so a short run agrees within its own error.
"""

import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.integrate import dblquad, quad

from figures import check, check_mean, small_curve

REFERENCE_TEST = next((Path(__file__).resolve().parent.parent / "domain/src/test").rglob("ReferenceTest.java"))


@dataclass
class Model:
    """Lognormal lines under a Vasicek rate. The defaults are the base case."""

    quantity: object = 1
    cost: object = 110
    price: object = 100
    volatility: object = 0.3
    correlation: object = ((1, 0.1), (0.1, 1))  # The rate first, then the lines.
    rate: float = 0.02
    mean: float = 0.025
    speed: float = 0.2
    rate_volatility: float = 0.01
    french: bool = False
    recovery: tuple = (0, 1)  # The rate and the years of the recoverable value.


BASE = Model()
FRENCH = Model(french=True)


def first_year(m):
    """The PDD and its probability. The log prices at six months and a year are Gaussian, with a bridge between."""

    def decay(t):
        return -np.expm1(-m.speed * t) / m.speed

    def covariance(s, t):
        def at(u):
            a, b = m.rate_volatility * decay(s - u), m.rate_volatility * decay(t - u)
            return m.volatility**2 + m.correlation[0][1] * m.volatility * (a + b) + a * b

        return quad(at, 0, s)[0]

    t = np.array([0.5, 1])
    mean = np.log(m.price / m.cost) + m.mean * t + (m.rate - m.mean) * decay(t) - m.volatility**2 * t / 2
    matrix = np.array([[covariance(0.5, 0.5), covariance(0.5, 1)], [covariance(0.5, 1), covariance(1, 1)]])
    inverse, scale = np.linalg.inv(matrix), 2 * np.pi * np.sqrt(np.linalg.det(matrix))
    barrier = np.log(0.8) if m.french else 0

    def expected(payoff):
        def integrand(end, middle):
            gap = np.array([middle, end]) - mean
            stays_under = -np.expm1(-4 * (barrier - middle) * (barrier - end) / m.volatility**2)
            return payoff(end) * stays_under * np.exp(-gap @ inverse @ gap / 2) / scale

        return dblquad(integrand, -2.5, barrier, -3.5, np.log(0.8), epsabs=1e-10)[0]

    return expected(lambda end: m.cost * (1 - np.exp(end))), expected(lambda end: 1)


def simulate(m, years, paths, steps=12, bridge=True, curve=None):
    """Yields, year by year and path by path: the discounted charges, whether any was made, and the provision.

    With `curve`, the rate is Hull-White's, fitted to these discount factors, and each path discounts at its own rate.
    """
    random, dt = np.random.default_rng(1), 1 / steps
    quantity, cost, price, sigma = (np.reshape(x, (-1, 1)) for x in (m.quantity, m.cost, m.price, m.volatility))
    root, barrier = np.linalg.cholesky(m.correlation), np.log(0.8) if m.french else 0
    x = np.log(price / cost) + np.zeros(paths)
    rate, integral, pdd = np.full(paths, m.rate), np.zeros(paths), np.zeros(paths)
    held, recoverable, expiry, charged = (np.zeros_like(x) for _ in range(4))
    for year in range(1, years + 1):
        discount = np.exp(-integral if curve else -m.rate * (year - 1))
        for step in range(1, steps + 1):
            shocks = root @ random.standard_normal((len(root), paths)) * np.sqrt(dt)
            interest = rate * dt
            if curve:
                interest += np.log(np.exp(-integral - interest).mean() / curve(year - 1 + step * dt))
            before, x = x, x + interest - sigma**2 * dt / 2 + sigma * shocks[1:]
            integral += interest
            rate = rate + m.speed * (m.mean - rate) * dt + m.rate_volatility * shocks[0]
            if 2 * step == steps:
                under = (x <= barrier) | (not bridge)
            elif 2 * step > steps:
                under &= x <= barrier
                if bridge:
                    under &= random.exponential(size=x.shape) < 2 * (barrier - before) * (barrier - x) / sigma**2 / dt
        s, opening = cost * np.exp(x), held
        triggered = under & (s <= 0.8 * cost)
        if m.french:
            live = (expiry > year) & (s < cost)
            impaired = (s < cost) & (triggered | (held > 0) | live)
            recoverable = np.where(live, recoverable, s * (1 + m.recovery[0]) ** m.recovery[1])
            expiry = np.where(live, expiry, impaired * (year + m.recovery[1]))
            held = impaired * np.maximum(0, cost - np.maximum(s, recoverable))
        else:
            held = np.maximum(held, triggered * (cost - s))
        charged += held > opening
        pdd = pdd + discount * (quantity * (held - opening)).sum(0)
        yield dict(pdd=pdd, probability=charged.any(0), provision=(quantity * held).sum(0))


def quadratures():
    """ReferenceTest and FundScenariosTest; then GreeksTest, SensitivityTest and PddExamplesTest."""
    for name, model, pdd, probability in [
        ("base", BASE, 12.1641358, 0.314391849),
        ("constant rate", Model(mean=0.02, rate_volatility=0), 12.1677735, 0.314624643),
        ("french-gaap", FRENCH, 5.77647335, 0.126781971),
    ]:
        found = first_year(model)
        check(f"{name}: PDD by quadrature", found[0], pdd, 1e-6 * pdd)
        check(f"{name}: probability by quadrature", found[1], probability, 1e-6 * probability)
    for greek, key, bump, kept in [
        ("delta", "price", 0.01, -0.569911384),
        ("vega", "volatility", 1e-4, 37.5220977),
        ("rho", "rate", 1e-4, -45.8951768),
    ]:
        up, down = (first_year(replace(BASE, **{key: getattr(BASE, key) + h}))[0] for h in (bump, -bump))
        check(greek, (up - down) / (2 * bump), kept, 1e-5 * abs(kept))


def one_line(paths):
    """ReferenceTest.everyHorizonMatchesPlainMonteCarlo, whose figures are read from the test. Others repeat them."""
    calm = Model(1, 100, 80, 0.06, ((1, -0.6), (-0.6, 1)), speed=0.05, rate_volatility=0.04, french=True)
    runs = {
        "horizons": simulate(BASE, 15, paths),
        "french-gaap": simulate(FRENCH, 10, paths),
        "recoverable-value": simulate(replace(FRENCH, recovery=(0.04, 3)), 10, paths),
        "naive-daily": simulate(BASE, 1, paths, 252, bridge=False),
        "naive-monthly": simulate(BASE, 5, paths, bridge=False),
        "bridge-monthly": simulate(BASE, 5, paths),
        "volatile-rates": simulate(calm, 1, paths, 48),
    }
    rows = re.findall(r'"([a-z-]+), (\d+), ([a-z]+), ([\d.]+), ([\d.]+)"', REFERENCE_TEST.read_text())
    assert {row[0] for row in rows} == set(runs), "ReferenceTest has other variants"
    for variant, run in runs.items():
        for year, found in enumerate(run, 1):
            for column, kept, error in (row[2:] for row in rows if row[:2] == (variant, str(year))):
                check_mean(f"{variant}: {column}, year {year}", found[column], float(kept), float(error))


def ten_lines(paths):
    """ReferenceTest.tenCorrelatedLinesMatchPlainMonteCarlo, whose lines and matrix are read from the test."""
    source = REFERENCE_TEST.read_text()
    lines, matrix = (
        np.array([row.split(",") for row in re.findall(pattern, source)], float)
        for pattern in (r"\{(\d[\d., ]+)\}", r"List\.of\((\d[\d., ]+)\)")
    )
    correlation = np.block([[1, lines[:, 4]], [lines[:, 4:], matrix]])
    years = list(simulate(Model(*lines.T[:4], correlation), 5, paths, 104))
    for year, pdd, probability, tails, error in [
        (1, (279.037206, 0.14), (0.845028, 0.00018), {0.99: (1091.8217, 1179.815), 0.995: (1160.5746, 1236.2667)}, 0.6),
        (5, (776.343238, 0.22), (0.985336, 6e-5), {0.99: (1701.6703, 1769.945), 0.995: (1756.3361, 1813.218)}, 0.5),
    ]:
        found = years[year - 1]
        loss = found["provision"]
        check_mean(f"ten lines: pdd, year {year}", found["pdd"], *pdd)
        check_mean(f"ten lines: probability, year {year}", found["probability"], *probability)
        for level, (var, es) in tails.items():
            quantile = np.quantile(loss, level)
            tolerance = 3.5 * error * np.sqrt(1 + 4e6 / paths)  # The test's errors are those of 4 million paths.
            check(f"ten lines: VaR at {level}, year {year}", quantile, var, tolerance)
            check(f"ten lines: ES at {level}, year {year}", loss[loss > quantile].mean(), es, tolerance)


def hull_white(paths):
    """HullWhitePddTest."""
    model = Model(1, 110, 100, 0.2, ((1, 0.3), (0.3, 1)), rate=0.0, mean=0, speed=0.05, rate_volatility=0.015)
    years = list(simulate(model, 15, paths, 24, curve=small_curve))
    for year, kept, error in [(1, 7.4103, 0.0139), (5, 21.8975, 0.0229), (15, 34.1687, 0.0289)]:
        check_mean(f"Hull-White: pdd, year {year}", years[year - 1]["pdd"], kept, error)


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    quadratures()
    one_line(count)
    ten_lines(count // 10)
    hull_white(count)
