"""Prices options from an exported G2++ scenario file, and holds them against QuantLib's.

Run from the project's folder: python3 validation/g2_scenarios.py
It fails if a price is more than four standard errors away.
"""

import QuantLib as ql
from exported import compare, conclude, scenarios
from g2_prices import curve, price

RATES = {1: 0.02, 10: 0.03, 60: 0.028}
PARAMETERS = dict(speed=0.5, volatility=0.012, speed2=0.04, volatility2=0.009, correlation=-0.8)

rows = scenarios(
    horizon=20,
    terms=list(range(1, 11)),
    rates={"model": "g2", "curve": {"rates": [{"maturity": t, "rate": r} for t, r in RATES.items()]}, **PARAMETERS},
    stop={"paths": 10_000},
)
today = curve(RATES)
model = ql.G2(today, *PARAMETERS.values())
for expiry in (1, 5, 10, 20):
    then = rows[rows.time == expiry]
    compare(f"{expiry}y, bond of 10y", then.deflator * then.zc10, today.discount(expiry + 10))
    for tenor, strike in [(1, 0.03), (5, 0.02), (10, 0.03), (10, 0.04)]:
        swap = 1 - then[f"zc{tenor}"] - strike * sum(then[f"zc{t}"] for t in range(1, tenor + 1))
        expected = price(today, model, expiry, tenor, strike)
        compare(f"{expiry}y into {tenor}y at {strike:.0%}", then.deflator * swap.clip(lower=0), expected)
conclude()
