"""Writes the markets and the expected figures of FundCaseTest: three funds on three paths of ten years."""

import csv
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import mean

import numpy as np

from fund import TAKEN, Fund, Lot, Market, Shock, scr

FOLDER = Path(__file__).resolve().parent.parent / "domain/src/test/resources/fund-case"
RATE_TODAY = 0.022
TERM = 6


@dataclass
class Case:
    """The same inputs are in FundCase.java."""

    bonds: float = 800
    coupons: tuple = (0.042, 0.038, 0.035, 0.03, 0.028, 0.025)
    corporate_share: float = 0.4
    lots: tuple = (Lot(0, 0.9, 85), Lot(1, 1.2, 70, 15))
    dividends: tuple = (0.03, 0.02)
    turnover: float = 0.1
    property_value: float = 70
    property_book: float = 62
    rent: float = 0.035
    depreciation: float = 0.01
    cash: float = 30
    reserve: float = 900
    profit_reserve: float = 24
    guaranteed_rate: float = 0.005
    credited_rate: float = 0.025
    profit_sharing: float = 0.95
    charges: float = 0.006
    expenses: float = 0.003
    premiums: float = 0.04
    structural: float = 0.08
    dynamic: tuple = (-0.04, -0.01, 0.005, 0.025, 0.35, -0.05)
    preset: str = "french-gaap"
    liquidity_provision: float = 2
    liquidity_years: int = 3
    capitalisation_reserve: float = 4
    tax_rate: float = 0.25
    payout: float = 0.3
    mix: tuple = (0.18, 0.06, 0.03)


FUNDS = {
    "contractual": Case(),
    "legal": replace(Case(), profit_sharing=0.8, preset="significant-and-prolonged", mix=(0.1, 0.1, 0.02)),
    "strained": replace(Case(), profit_sharing=0.8, expenses=0.008, guaranteed_rate=0.025, mix=(0.3, 0.05, 0)),
}

# For each year end: the one-year rate and its rise for each further year of maturity, both in percent; the price and
# the six-month peak of each line; the property index.
TODAY = (100 * RATE_TODAY, 0, 100, 100, 50, 50, 1)
PATHS = {
    "rising": [
        (3.0, 0.1, 88, 104, 44, 52, 0.97),
        (4.5, 0.1, 64, 90, 33, 38, 0.85),
        (7.0, 0.0, 55, 63, 30, 36, 0.78),
        (7.5, -0.1, 66, 70, 37, 41, 0.80),
        (5.0, 0.0, 84, 88, 46, 48, 0.88),
        (4.0, 0.1, 108, 110, 58, 60, 0.98),
        (3.5, 0.1, 121, 125, 74, 75, 1.05),
        (3.5, 0.1, 130, 133, 76, 80, 1.10),
        (4.0, 0.1, 118, 135, 70, 79, 1.08),
        (5.5, 0.1, 92, 120, 52, 72, 0.92),
    ],
    "falling": [
        (1.5, 0.1, 112, 115, 57, 58, 1.04),
        (0.8, 0.1, 131, 133, 66, 69, 1.10),
        (0.2, 0.05, 150, 156, 78, 80, 1.17),
        (-0.3, 0.05, 158, 165, 81, 85, 1.22),
        (-0.2, 0.1, 140, 162, 70, 83, 1.20),
        (0.3, 0.1, 163, 166, 84, 86, 1.26),
        (0.6, 0.1, 175, 180, 90, 93, 1.31),
        (0.9, 0.1, 181, 190, 95, 97, 1.33),
        (0.7, 0.1, 196, 199, 99, 104, 1.38),
        (0.5, 0.1, 210, 214, 108, 110, 1.45),
    ],
    "crash": [
        (1.8, 0.1, 66, 102, 37, 58, 0.90),
        (1.0, 0.1, 52, 64, 27, 34, 0.76),
        (0.6, 0.1, 58, 61, 31, 33, 0.74),
        (0.9, 0.1, 75, 77, 36, 39, 0.82),
        (1.6, 0.1, 90, 94, 47, 48, 0.90),
        (2.4, 0.1, 104, 106, 55, 57, 0.99),
        (3.2, 0.1, 112, 118, 60, 62, 1.04),
        (4.2, 0.0, 116, 120, 62, 65, 1.06),
        (4.0, 0.0, 84, 115, 44, 61, 0.86),
        (1.0, 0.0, 80, 98, 42, 52, 0.80),
    ],
}


def markets(year_ends):
    path, deflator = [], 1.0
    for rate, slope, price1, peak1, price2, peak2, index in [TODAY, *year_ends]:
        discounts = [round((1 + (rate + slope * (m - 1)) / 100) ** -m, 8) for m in range(TERM + 1)]
        path.append(Market(deflator, discounts, [price1, price2], [peak1, peak2], index))
        deflator = round(deflator * discounts[1], 8)
    return path


def shocks():
    """The rate shocks are those of the regulation at 2 and 20 years, and linear between."""
    years = np.arange(40)
    up = RATE_TODAY + np.maximum(0.01, RATE_TODAY * np.interp(years, [2, 20], [0.7, 0.26]))
    down = RATE_TODAY * (1 - np.interp(years, [2, 20], [0.65, 0.29]))
    return dict(
        rateUp=Shock(curve=((1 + RATE_TODAY) / (1 + up)) ** years),
        rateDown=Shock(curve=((1 + RATE_TODAY) / (1 + down)) ** years),
        equityFall=Shock(equity=0.39),
        propertyFall=Shock(property=0.25),
        spread=Shock(spread=0.07),
        lapseUp=Shock(lapse=0.5),
        lapseDown=Shock(lapse=-0.5),
        massLapse=Shock(mass_lapse=0.4),
    )


def indicators(today, years):
    lowest = min(year["ownFundsAtMarket"] for year in years) / today["ownFundsAtMarket"]
    return dict(
        assets=today["value"],
        bookYield=mean(year["bookYield"] for year in years),
        financialReturn=mean(year["financialReturn"] for year in years),
        pdd=mean(year["pdd"] for year in years),
        lowestOwnFunds=lowest,
        ruin=int(lowest < 0.5),
        wealth=min(year["wealth"] / year["commitments"] for year in years),
    )


def solvency(case, path):
    flows = Fund(case, path, Shock()).run_off()
    own_funds = flows["shareholders"]
    losses = {name: own_funds - Fund(case, path, s).run_off()["shareholders"] for name, s in shocks().items()}
    return dict(
        **flows,
        total=sum(flows.values()),
        bestEstimate=flows["policyholders"] + flows["expenses"],
        ownFunds=own_funds,
        **losses,
        scr=scr(losses),
        solvencyRatio=own_funds / scr(losses),
    )


def write(name, rows):
    with open(FOLDER / name, "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(rows[0])
        out.writerows([x if isinstance(x, str) else f"{round(x, 8) + 0:.12g}" for x in row.values()] for row in rows)


def main():
    quotes, accounts, views = [], [], []
    for name, year_ends in PATHS.items():
        path = markets(year_ends)
        for year, m in enumerate(path):
            lists = dict(discount=m.discounts[1:], price=m.prices, peak=m.peaks)
            numbered = {f"{key}{i}": x for key, xs in lists.items() for i, x in enumerate(xs, 1)}
            quotes.append(dict(path=name, year=year, deflator=m.deflator, **numbered, property=m.property))
        for fund_name, case in FUNDS.items():
            fund = Fund(case, path, Shock())
            today, years = fund.sheet, [fund.advance(case.premiums) for _ in year_ends]
            accounts += [dict(fund=fund_name, path=name, year=t, **year) for t, year in enumerate(years, 1)]
            views.append(dict(fund=fund_name, path=name, **indicators(today, years), **solvency(case, path)))
    missed = [branch for branch, count in TAKEN.items() if count == 0]
    assert not missed, f"The case never reaches: {missed}"
    FOLDER.mkdir(parents=True, exist_ok=True)
    write("markets.csv", quotes)
    write("accounts.csv", accounts)
    write("views.csv", views)
    print(f"{len(TAKEN)} branches of the rules, each taken at least once")


if __name__ == "__main__":
    main()
