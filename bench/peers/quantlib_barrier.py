"""A one-factor PDD by QuantLib's Monte Carlo barrier engine: quantlib_barrier.py PATHS.

The engine has no stochastic rate and no threshold, and watches the barrier for the option's whole
life. So the job is the base case at a constant rate and a threshold of 1, which is an up-and-out put
struck at cost over the last 125 days. The engine prices it from each of a set of equally likely prices
on day 127. Prints as numpy_pdd.py does, counting the paths that were stepped.
"""

import math
import sys
import time
from statistics import NormalDist

import QuantLib as ql

COST, PRICE, VOLATILITY, RATE = 110.0, 100.0, 0.3, 0.02
DAYS, STEPS, NODES = 252, 125, 200
TODAY = ql.Date(1, 1, 2025)


def put(spot, paths, seed):
    """The undiscounted value and its variance. A calendar day stands for a trading day."""
    days, scale = ql.Actual360(), 360 / DAYS
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(spot)),
        ql.YieldTermStructureHandle(ql.FlatForward(TODAY, RATE * scale, days)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), VOLATILITY * scale**0.5, days)),
    )
    payoff = ql.PlainVanillaPayoff(ql.Option.Put, COST)
    option = ql.BarrierOption(ql.Barrier.UpOut, COST, 0, payoff, ql.EuropeanExercise(TODAY + STEPS))
    option.setPricingEngine(
        ql.MCBarrierEngine(process, "pseudorandom", timeSteps=STEPS, requiredSamples=paths, isBiased=True, seed=seed)
    )
    growth = math.exp(RATE * STEPS / DAYS)
    return growth * option.NPV(), (growth * option.errorEstimate()) ** 2


def main():
    paths = int(sys.argv[1])
    ql.Settings.instance().evaluationDate = TODAY
    lead = 1 - STEPS / DAYS
    law = NormalDist(math.log(PRICE) + (RATE - VOLATILITY**2 / 2) * lead, VOLATILITY * lead**0.5)
    under = law.cdf(math.log(COST))
    start = time.perf_counter()
    puts = [put(math.exp(law.inv_cdf(under * (i + 0.5) / NODES)), paths // NODES, i + 1) for i in range(NODES)]
    elapsed = time.perf_counter() - start
    weight = under / NODES
    print(paths, elapsed, weight * sum(p[0] for p in puts), paths * weight**2 * sum(p[1] for p in puts))


if __name__ == "__main__":
    main()
