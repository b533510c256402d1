"""The reference figures of EuroSavingsTest, UnitLinkedTest, ScrStudyTest and CapitalTest."""

import numpy as np
from scipy.integrate import quad
from scipy.sparse import diags, identity
from scipy.sparse.linalg import splu
from scipy.stats import norm

from figures import check, check_mean


def surrender(gap, dynamic=True):
    return np.maximum(0, 0.05 + dynamic * np.interp(gap, [-0.05, -0.01, 0.01, 0.03], [0.3, 0, 0, -0.05]))


def put(forward, strike, deviation):
    """Black's price, then the units and the bonds that hedge it."""
    d = np.log(forward / strike) / deviation + deviation / 2
    units, bonds = -norm.cdf(-d), strike * norm.cdf(deviation - d)
    return units * forward + bonds, units, bonds


def savings_in_closed_form():
    """The integral of the spread is Gaussian, so the share in force has a lognormal mean."""

    def in_force(t):
        variance = quad(lambda u: (0.01 * np.expm1(-0.3 * u) / 0.3) ** 2, 0, t)[0]
        return 100 * np.exp(-0.05 * t - 0.01 * np.expm1(-0.3 * t) / 0.3 + variance / 2)

    check("euro savings, closed form", 0.05 * quad(in_force, 0, 10)[0] + in_force(10), 103.034212, 1e-6)


def savings_by_finite_differences(guarantee, dynamic):
    """Crank-Nicolson on V_t - k x V_x + s^2 V_xx / 2 + (e - mu) V + mu = 0, with V = 1 at maturity."""
    x, dx = np.linspace(-0.1, 0.1, 4001, retstep=True)
    gap = np.maximum(x, 0) if guarantee else x
    mu, steps = surrender(gap, dynamic), 1000
    diffusion, drift = 0.01**2 / 2 / dx**2, -0.3 * x / (2 * dx)
    below, above = diffusion - drift, diffusion + drift
    above[0], below[-1] = 2 * diffusion, 2 * diffusion  # The edges reflect, and lie eight deviations out.
    half_step = diags([below[1:], gap - mu - 2 * diffusion, above[:-1]], [-1, 0, 1]) * (5 / steps)
    solver, value = splu((identity(len(x)) - half_step).tocsc()), np.ones(len(x))
    for _ in range(steps):
        value = solver.solve(value + half_step @ value + mu * 10 / steps)
    return 100 * value[len(x) // 2]


def savings_with_drawn_surrenders(paths=100_000, steps=500):
    """Euler steps. A contract leaves when its integrated intensity passes an exponential draw."""
    random, dt = np.random.default_rng(1), 10 / steps
    rate, spread, value, clock = np.full(paths, 0.02), np.zeros(paths), np.full(paths, 100.0), random.exponential(size=paths)
    for _ in range(steps):
        gap = np.maximum(spread, 0.015 - rate)
        value *= np.exp((clock > 0) * gap * dt)
        clock -= surrender(gap) * dt
        z = random.standard_normal((2, paths)) * np.sqrt(dt)
        rate += 0.2 * (0.025 - rate) * dt + 0.01 * z[0]
        spread += -0.3 * spread * dt + 0.01 * (-0.5 * z[0] + np.sqrt(0.75) * z[1])
    check_mean("euro savings, drawn surrenders", value, 102.159, 0.021)


def monthly_hedge(paths=100_000):
    """Five yearly puts on 2% of deaths, hedged monthly. All amounts are discounted."""
    random, years = np.random.default_rng(1), np.arange(1, 6)[:, None]
    deaths, strikes = 0.02 * 0.98 ** (years - 1), 100 * np.exp(-0.03 * years)
    premium = (deaths * put(100, strikes, 0.16 * np.sqrt(years))[0]).sum()
    price, error = np.full(paths, 100.0), np.full(paths, -premium)
    units, bonds, traded = np.zeros(paths), np.zeros((5, paths)), np.zeros(paths)
    for month in range(61):
        first = month // 12
        if month and month % 12 == 0:
            error += deaths[first - 1] * np.maximum(0, strikes[first - 1] - price)
        _, each, lent = put(price, strikes[first:], 0.16 * np.sqrt(years[first:] - month / 12))
        new_units, new_bonds = (deaths[first:] * each).sum(0), np.vstack([0 * bonds[:first], deaths[first:] * lent])
        traded += abs(new_units - units) * price + abs((new_bonds - bonds).sum(0))
        units, bonds = new_units, new_bonds
        move = price * np.expm1((0.03 - 0.16**2 / 2) / 12 + 0.16 * random.standard_normal(paths) / np.sqrt(12))
        error -= units * move
        price += move
    check("hedge: premium", premium, 0.61989239, 1e-8)
    check("hedge: transaction costs", 0.001 * traded.mean(), 0.04047, 2e-4)
    check_mean("hedge: error", error, 0.0013, error.std() / np.sqrt(100_000))
    check("hedge: 99.5% quantile of the cost", np.quantile(error + 0.001 * traded, 0.995), 0.373, 0.015)


def solvency_capital(assets, share, equity, guaranteed, maturity, level):
    """NAV(0) and the SCR of docs/scr.md, at a rate of 2.5%, a drift of 3% and volatilities of 20% and 15%."""

    def nav(t, price):
        strike = share * assets * (np.exp(guaranteed * maturity) - (1 - equity) * np.exp(0.025 * maturity))
        term = maturity - t
        guarantee = put(equity * share * assets * price, strike * np.exp(-0.025 * term), 0.15 * np.sqrt(term))[0]
        return (1 - share) * assets * (equity * price + (1 - equity) * np.exp(0.025 * t)) - guarantee

    return nav(0, 1), nav(0, 1) - nav(1, np.exp(0.03 - 0.2**2 / 2 + 0.2 * norm.ppf(1 - level))) / 1.025


if __name__ == "__main__":
    for contract, kept in [((100, 0.92, 0.4, 0, 2, 0.98), (6.795584, 8.21615374)), ((250, 0.85, 0.25, 0.015, 10, 0.995), (35.90768988, 8.82405424))]:
        for name, found, figure in zip(("NAV(0)", "SCR"), solvency_capital(*contract), kept):
            check(f"fund of {contract[0]}: {name}", found, figure, 1e-6)
    savings_in_closed_form()
    for guarantee, dynamic, kept in [(True, True, 103.84172), (False, True, 100.58226), (True, False, 103.70876)]:
        found = savings_by_finite_differences(guarantee, dynamic)
        check(f"euro savings, guarantee {guarantee}, dynamic surrender {dynamic}", found, kept, 2e-5)
    savings_with_drawn_surrenders()
    monthly_hedge()
