"""The reference figures of the market models, the copulas and the regressions that take more than one library call."""

import numpy as np
from scipy import stats
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, least_squares

from figures import MATURITIES, check, small_curve


def cir_bond(initial, mean, speed, volatility):
    """The price exp(-A - B x) and minus its slope in the maturity, by solving the Riccati equations."""

    def slopes(_, y):
        return np.array([speed * mean * y[1], 1 - speed * y[1] - (volatility * y[1]) ** 2 / 2])

    solution = solve_ivp(slopes, (0, 50), [0, 0], "DOP853", dense_output=True, rtol=1e-13, atol=1e-15).sol

    def price(t):
        return np.exp(-solution(t) @ [1, initial])

    return price, lambda t: price(t) * (slopes(t, solution(t)) @ [1, initial])


def cir():
    """RateModelsTest."""
    price, _ = cir_bond(0.02, 0.03, 0.3, 0.1)
    for maturity, kept in [(1, 0.9788930494196346), (10, 0.7701948636693889), (50, 0.24657258419083325)]:
        check(f"CIR bond, {maturity} years", price(maturity), kept, 1e-11)


def credit():
    """LmnPricerTest and CalibrateKindTest, by the formulas of docs/scenarios.md."""
    survival, density = cir_bond(0.01, 0.02, 0.3, 0.08)

    def discounted(flow, term):
        return quad(lambda t: small_curve(t) * flow(t), 0, term, points=MATURITIES[MATURITIES < term])[0]

    def liquidity(t):
        return np.exp(-0.003 * t + 0.004**2 * t**3 / 6)

    spreads = {1: 0.00680538625459, 3: 0.00796780899132, 5: 0.00873163833838, 10: 0.00974330427636, 20: 0.01043430458901}
    for term, kept in spreads.items():
        check(f"CDS spread, {term} years", 0.6 * discounted(density, term) / discounted(survival, term), kept, 1e-10)
    for term, kept in [(3, 0.99295309269), (7.5, 0.98210197264), (15, 0.98306380150)]:
        flows = discounted(lambda t: liquidity(t) * (0.04 * survival(t) + 0.4 * density(t)), term)
        check(f"risky bond, {term} years", flows + small_curve(term) * liquidity(term) * survival(term), kept, 1e-9)


def merton():
    """AssetModelTest, by Lewis's inversion of the characteristic function."""

    def exponent(z):
        return 0.15**2 * z**2 / 2 + 0.8 * (np.exp(-0.1 * z + 0.2**2 * z**2 / 2) - 1)

    def integrand(u):
        z = 0.5 + 1j * u
        return np.exp(1j * u * np.log(100 / 95) + 3 * (exponent(z) - z * exponent(1))).real / (u**2 + 0.25)

    put = 95 - np.sqrt(100 * 95) / np.pi * quad(integrand, 0, 100, epsabs=1e-13, epsrel=1e-13, limit=200)[0]
    check("Merton's put", put, 13.598275082048005, 1e-9)


def copulas():
    """CopulaTest. Given one Student variable, the other is Student with one more degree of freedom."""

    def frank_tau(theta):
        return 1 - 4 / theta + 4 / theta**2 * quad(lambda t: t / np.expm1(t), 0, theta)[0]

    check("Frank's parameter at a tau of 0.5", brentq(lambda x: frank_tau(x) - 0.5, 1, 20), 5.736282707019974, 1e-9)
    freedom, rho = 2, np.sin(np.pi / 2 * 0.4)
    edge = stats.t.ppf(0.1, freedom)

    def both_low(x):
        scale = np.sqrt((freedom + x**2) * (1 - rho**2) / (freedom + 1))
        return stats.t.pdf(x, freedom) * stats.t.cdf((edge - rho * x) / scale, freedom + 1)

    check("Student copula at (0.1, 0.1)", quad(both_low, -np.inf, edge)[0], 0.04856, 1e-5)


def regressions():
    """MethodTest, by minimising the sum of the squared deviance residuals."""
    ratios = [22.5, -10.7, -53.8, -82.5, 15.5, -12.1, -50.7, -77.5, -1.2, -24.1, -56.0, -78.4, -18.2, -37.0, -62.2, -81.0]
    y, nodes = 225 + np.array(ratios), np.array([4, 8, 12, 15])
    a, b = np.tile(nodes, 4) - 6, np.repeat(nodes, 4) - 13  # Centred on the point that is asked for.
    factors = np.column_stack([a**0, a, b, a * b, a**2, b**2])
    deviances = {
        "gaussian": lambda m: (y - m) ** 2,
        "poisson": lambda m: 2 * (y * np.log(y / m) - y + m),
        "gamma": lambda m: 2 * (y / m - 1 - np.log(y / m)),
        "inverse gaussian": lambda m: (y - m) ** 2 / (y * m**2),
    }
    links = {"identity": (np.positive, np.positive), "log": (np.log, np.exp), "inverse": (np.reciprocal, np.reciprocal)}
    for family, name, kept in [
        ("gaussian", "log", 208.856594),
        ("poisson", "log", 208.724420),
        ("poisson", "identity", 207.964871),
        ("gamma", "inverse", 209.626515),
        ("inverse gaussian", "identity", 207.746335),
    ]:
        link, back = links[name]

        def residuals(beta):
            mean = back(factors @ beta)
            return np.sign(y - mean) * np.sqrt(deviances[family](mean))

        start = np.linalg.lstsq(factors, link(y), rcond=None)[0]
        fit = least_squares(residuals, start, "3-point", x_scale="jac", ftol=1e-15, xtol=1e-15, gtol=1e-15, diff_step=1e-5)
        check(f"regression, {family} with {name} link", back(fit.x[0]), kept, 1e-4)


if __name__ == "__main__":
    cir()
    credit()
    merton()
    copulas()
    regressions()
