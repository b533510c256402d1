"""QuantLib's G2++ prices, which G2Test holds. Run: python3 validation/g2_prices.py"""

import QuantLib as ql

TODAY = ql.Date(15, 1, 2025)
DAYS = ql.SimpleDayCounter()
ql.Settings.instance().evaluationDate = TODAY


def curve(rates):
    """Yearly compounded zero rates by whole maturity, with constant forward rates between."""
    dates = [TODAY] + [TODAY + ql.Period(t, ql.Years) for t in rates]
    discounts = [1.0] + [(1 + r) ** -t for t, r in rates.items()]
    result = ql.DiscountCurve(dates, discounts, DAYS)
    result.enableExtrapolation()
    return ql.YieldTermStructureHandle(result)


def index(today):
    year = ql.Period(1, ql.Years)
    return ql.IborIndex("year", year, 0, ql.EURCurrency(), ql.NullCalendar(), ql.Unadjusted, False, DAYS, today)


def swaption(today, expiry, tenor, strike):
    """The option to pay a fixed rate once a year."""
    start = TODAY + ql.Period(expiry, ql.Years)
    dates = ql.MakeSchedule(start, start + ql.Period(tenor, ql.Years), ql.Period(1, ql.Years))
    swap = ql.VanillaSwap(ql.Swap.Payer, 1, dates, strike, DAYS, dates, index(today), 0, DAYS)
    return ql.Swaption(swap, ql.EuropeanExercise(start))


def price(today, model, expiry, tenor, strike):
    option = swaption(today, expiry, tenor, strike)
    option.setPricingEngine(ql.G2SwaptionEngine(model, 10, 2000))
    return option.NPV()


if __name__ == "__main__":
    today = curve({1: 0.02, 10: 0.03, 60: 0.028})
    for parameters in [(0.5, 0.012, 0.04, 0.009, -0.8), (0.1, 0.03, 0.02, 0.02, -0.99), (1, 0.01, 0.1, 0.01, 0.5)]:
        model = ql.G2(today, *parameters)
        for terms in [(1, 1, 0.03), (5, 10, 0.03), (10, 30, 0.05), (20, 5, -0.005)]:
            print(*parameters, *terms, f"{price(today, model, *terms):.12f}", sep=", ")
