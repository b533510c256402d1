"""QuantLib's price of a swaption under Black-Karasinski, by its tree. CurveFittedTest holds it."""

import QuantLib as ql
from g2_prices import curve, swaption

today = curve({1: 0.02, 10: 0.03, 60: 0.028})
option = swaption(today, 5, 10, 0.03)
for steps in (300, 600, 1200):
    option.setPricingEngine(ql.TreeSwaptionEngine(ql.BlackKarasinski(today, 0.1, 0.25), steps))
    print(steps, "steps:", option.NPV())
