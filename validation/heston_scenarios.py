"""Prices puts from an exported Heston scenario file with yearly rows, and holds them against QuantLib's.

Run from the project's folder: python3 validation/heston_scenarios.py
It fails if a price is more than four standard errors away.
"""

from exported import compare, conclude, scenarios
from heston_prices import MODELS, put

KEYS = ("variance", "meanVariance", "speed", "volatilityOfVariance", "correlation")

assets = {f"index{i}": model for i, model in enumerate(MODELS)}
rows = scenarios(
    horizon=10,
    terms=[1],
    rates={"model": "vasicek", "initial": 0, "mean": 0, "speed": 1, "volatility": 0},
    assets=[{"name": name, "model": "heston", "initial": 100, **dict(zip(KEYS, model))} for name, model in assets.items()],
    stop={"paths": 50_000},
)
for name, model in assets.items():
    for expiry in (1, 5, 10):
        then = rows[rows.time == expiry]
        for strike in (70, 100, 130):
            payments = then.deflator * (strike - then[name]).clip(lower=0)
            compare(f"{name}, {expiry}y at {strike}", payments, put(model, expiry, strike))
conclude()
