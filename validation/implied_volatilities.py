"""Prints the implied volatilities of AssetFitTest, from QuantLib's engines for an equity under Hull-White rates."""
import math

import QuantLib as ql

today = ql.Date(1, 1, 2026)
ql.Settings.instance().evaluationDate = today
days = ql.Actual365Fixed()
curve = ql.YieldTermStructureHandle(ql.FlatForward(today, math.log(1.03), days))
dividends = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.02, days))
spot = ql.QuoteHandle(ql.SimpleQuote(100))
rates = ql.HullWhite(curve, 0.05, 0.01)


def implied(engine, expiry, moneyness):
    forward = 100 * dividends.discount(expiry) / curve.discount(expiry)
    put = ql.VanillaOption(
        ql.PlainVanillaPayoff(ql.Option.Put, moneyness * forward), ql.EuropeanExercise(today + round(365 * expiry))
    )
    put.setPricingEngine(engine)
    deviation = ql.blackFormulaImpliedStdDev(
        ql.Option.Put, moneyness * forward, forward, put.NPV(), curve.discount(expiry), 0.0, 0.2, 1e-12
    )
    return round(deviation / math.sqrt(expiry), 8)


def show(name, engine, expiries, strikes):
    print(name, [[implied(engine, expiry, moneyness) for moneyness in strikes] for expiry in expiries])


volatility = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.16, days))
lognormal = ql.BlackScholesMertonProcess(spot, dividends, curve, volatility)
show("black-scholes", ql.AnalyticBSMHullWhiteEngine(-0.3, lognormal, rates), [1, 5, 10, 30], [1])
heston = ql.HestonModel(ql.HestonProcess(curve, dividends, spot, 0.03, 1.2, 0.045, 0.5, -0.7))
show("heston", ql.AnalyticHestonHullWhiteEngine(heston, rates, 192), [1, 3, 10], [0.8, 1, 1.2])
# Bates's model with a constant variance is Merton's. Its rates are certain.
jumps = ql.BatesModel(ql.BatesProcess(curve, dividends, spot, 0.0196, 1, 0.0196, 1e-4, 0, 0.4, -0.2, 0.12))
show("merton", ql.BatesEngine(jumps, 192), [1, 3], [0.8, 1, 1.2])
