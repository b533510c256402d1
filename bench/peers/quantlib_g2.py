"""G2++ in QuantLib. Prints CPU seconds, then a figure by which the answer is checked.

quantlib_g2.py paths COUNT YEARS STEPS A SIGMA B ETA RHO
    Draws the two factors and reads none of them. The figure is the variance of their sum at the
    end, on 2,000 more paths that are not timed.
quantlib_g2.py fit MATURITIES RATES EXPIRIES TENORS BASIS_POINTS
    Each is a list with commas. Fits swaptions at the money from one starting point, with the engine
    and the optimiser of QuantLib's own example. The figure is the rms error in basis points.
"""

import statistics
import sys
import time
from pathlib import Path

import QuantLib as ql

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).parents[2] / "validation"))
from g2_prices import DAYS, curve, index


def paths(count, years, steps, *parameters):
    uniforms = ql.UniformRandomSequenceGenerator(2 * int(steps), ql.UniformRandomGenerator(1))
    generator = ql.GaussianMultiPathGenerator(
        ql.G2Process(*parameters),
        list(ql.TimeGrid(years, int(steps))),
        ql.GaussianRandomSequenceGenerator(uniforms),
    )
    start = time.process_time()
    for _ in range(int(count)):
        generator.next()
    seconds = time.process_time() - start
    ends = []
    for _ in range(2000):
        path = generator.next().value()
        ends.append(path[0].back() + path[1].back())
    print(seconds, statistics.variance(ends))


def fit(maturities, rates, expiries, tenors, points):
    start = time.process_time()
    today = curve({int(t): r for t, r in zip(maturities, rates)})
    model = ql.G2(today, 0.5, 0.01, 0.03, 0.01, -0.7)
    engine = ql.G2SwaptionEngine(model, 6, 16)
    terms = [(ql.Period(int(e), ql.Years), ql.Period(int(t), ql.Years)) for e in expiries for t in tenors]
    helpers = []
    for (expiry, tenor), quote in zip(terms, points):
        volatility = ql.QuoteHandle(ql.SimpleQuote(quote / 1e4))
        helper = ql.SwaptionHelper(
            expiry, tenor, volatility, index(today), ql.Period(1, ql.Years), DAYS, DAYS, today,
            ql.BlackCalibrationHelper.RelativePriceError, ql.nullDouble(), 1, ql.Normal,
        )
        helper.setPricingEngine(engine)
        helpers.append(helper)
    model.calibrate(helpers, ql.LevenbergMarquardt(), ql.EndCriteria(400, 100, 1e-8, 1e-8, 1e-8))
    seconds = time.process_time() - start
    # At the money, a price is proportional to its normal volatility.
    errors = [quote * (h.modelValue() / h.marketValue() - 1) for h, quote in zip(helpers, points)]
    print(seconds, statistics.fmean(e * e for e in errors) ** 0.5)


if __name__ == "__main__":
    if sys.argv[1] == "paths":
        paths(*map(float, sys.argv[2:]))
    else:
        fit(*([float(x) for x in argument.split(",")] for argument in sys.argv[2:]))
