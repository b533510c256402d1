"""Prints the puts of HestonTest: QuantLib's analytic Heston engine, forward 100, no interest."""
import QuantLib as ql

MODELS = [(0.04, 0.05, 1.5, 0.35, -0.7), (0.04, 0.04, 0.5, 1.0, -0.9), (0.09, 0.09, 1.0, 1.0, 0.3)]
OPTIONS = [(0.2, 90), (1, 70), (1, 100), (10, 140), (30, 100)]

today = ql.Date(1, 1, 2026)
ql.Settings.instance().evaluationDate = today
flat = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.0, ql.Actual365Fixed()))
spot = ql.QuoteHandle(ql.SimpleQuote(100))


def put(model, expiry, strike):
    variance, mean, speed, volatility, correlation = model
    process = ql.HestonProcess(flat, flat, spot, variance, speed, mean, volatility, correlation)
    option = ql.VanillaOption(
        ql.PlainVanillaPayoff(ql.Option.Put, strike), ql.EuropeanExercise(today + round(365 * expiry))
    )
    option.setPricingEngine(ql.AnalyticHestonEngine(ql.HestonModel(process), 1e-12, 1_000_000))
    return option.NPV()


if __name__ == "__main__":
    for model in MODELS:
        for expiry, strike in OPTIONS:
            print(*model, expiry, strike, f"{put(model, expiry, strike):.9f}", sep=", ")
