"""A second projection of the euro fund, following docs/allocation.md. fund_case.py runs it.

Where the product keeps running totals, this holds each bond and each lot apart and adds them up when asked.
"""

from collections import Counter
from dataclasses import dataclass, field, replace
from math import exp, sqrt

import numpy as np

TAKEN = Counter()  # How often each branch of a rule was taken, so that a case can show that it reaches them all.


def note(branch, taken):
    TAKEN[branch] += bool(taken)


@dataclass
class Market:
    """One year end. `discounts[m]` is the price of 1 paid in m years."""

    deflator: float
    discounts: list
    prices: list
    peaks: list
    property: float

    def par_yield(self):
        return (1 - self.discounts[-1]) / sum(self.discounts[1:])


@dataclass
class Bond:
    nominal: float
    coupon: float
    years: int

    def annuity(self, market):
        return self.nominal * sum(market.discounts[1 : self.years + 1])

    def value(self, market):
        return self.coupon * self.annuity(market) + self.nominal * market.discounts[self.years]


@dataclass
class Lot:
    """Cost and provision are those of one unit."""

    line: int
    units: float
    cost: float
    provision: float = 0.0


@dataclass
class Shock:
    """`curve[t]` is the shocked price of 1 paid in year t, over the unshocked one."""

    curve: list = field(default_factory=lambda: [1.0] * 100)
    equity: float = 0.0
    property: float = 0.0
    spread: float = 0.0
    lapse: float = 0.0
    mass_lapse: float = 0.0

    def on(self, path):
        k = self.curve
        return path[:1] + [
            Market(
                m.deflator * k[t],
                [p * k[t + term] / k[t] for term, p in enumerate(m.discounts)],
                [p * (1 - self.equity) / k[t] for p in m.prices],
                [p * (1 - self.equity) / k[t] for p in m.peaks],
                m.property * (1 - self.property) / k[t],
            )
            for t, m in enumerate(path[1:], 1)
        ]


class Assets:
    def __init__(self, case, today):
        self.case, self.market = case, today
        self.bonds = [Bond(case.bonds / len(case.coupons), c, m) for m, c in enumerate(case.coupons, 1)]
        self.lots = [replace(lot) for lot in case.lots]
        self.weights = [lot.units * today.prices[lot.line] / self.equity_value() for lot in self.lots]
        self.property_units, self.property_book = case.property_value, case.property_book
        self.cash, self.capitalisation_reserve = case.cash, case.capitalisation_reserve
        self.income = 0.0

    def bond_value(self):
        return sum(bond.value(self.market) for bond in self.bonds)

    def equity_value(self):
        return sum(lot.units * self.market.prices[lot.line] for lot in self.lots)

    def property_value(self):
        return self.property_units * self.market.property

    def value(self):
        return self.bond_value() + self.equity_value() + self.property_value() + self.cash

    def pdd(self):
        return sum(lot.units * lot.provision for lot in self.lots)

    def equity_book(self):
        return sum(lot.units * lot.cost for lot in self.lots) - self.pdd()

    def book(self):
        return sum(bond.nominal for bond in self.bonds) + self.equity_book() + self.property_book + self.cash

    def collect(self, market):
        case = self.case
        note("cash borrowed", self.cash < 0)
        interest = self.cash * (self.market.deflator / market.deflator - 1)
        self.market = market
        coupons = sum(bond.nominal * bond.coupon for bond in self.bonds)
        dividends = sum(x.units * market.prices[x.line] * (exp(case.dividends[x.line]) - 1) for x in self.lots)
        received = interest + coupons + dividends + self.property_value() * (exp(case.rent) - 1)
        self.cash += received + sum(bond.nominal for bond in self.bonds if bond.years == 1)
        self.bonds = [replace(bond, years=bond.years - 1) for bond in self.bonds if bond.years > 1]
        self.income += received - case.depreciation * self.property_book
        self.property_book *= 1 - case.depreciation

    def rebalance(self, outflow, turnover):
        equity, real_estate, cash = self.case.mix
        invested = max(0, self.value() - outflow)
        self.trade_bonds((1 - equity - real_estate - cash) * invested - self.bond_value())
        target, held = equity * invested, self.equity_value()
        note("equity sold beyond the turnover", held - target > turnover * held)
        self.sell_equity(max(turnover, 1 - target / held) if held else 0)
        self.buy_equity(target - self.equity_value())
        self.trade_property(real_estate * invested - self.property_value())

    def trade_bonds(self, bought):
        self.cash -= bought
        note("bonds bought", bought > 0)
        if bought >= 0:
            self.bonds.append(Bond(bought, self.market.par_yield(), len(self.case.coupons)))
            return
        share = -bought / self.bond_value()
        gain = -bought - share * sum(bond.nominal for bond in self.bonds)
        self.bonds = [replace(bond, nominal=bond.nominal * (1 - share)) for bond in self.bonds]
        balance = self.capitalisation_reserve + gain
        note("capitalisation reserve takes a gain", gain > 0)
        note("capitalisation reserve bears a loss", gain < 0 < balance)
        note("capitalisation reserve runs out", balance < 0 < self.capitalisation_reserve)
        self.capitalisation_reserve = max(0, balance)
        self.income += min(0, balance)

    def sell_equity(self, share):
        for line, price in enumerate(self.market.prices):
            lots = [lot for lot in self.lots if lot.line == line]
            to_sell = share * sum(lot.units for lot in lots)
            for lot in lots:
                sold = min(to_sell, lot.units)
                note("lot sold with its PDD", sold * lot.provision > 0)
                note("later lot sold", sold > 0 and lot is not lots[0])
                to_sell -= sold
                lot.units -= sold
                self.cash += sold * price
                self.income += sold * (price - lot.cost + lot.provision)

    def buy_equity(self, amount):
        if amount > 1e-12:
            self.cash -= amount
            self.lots += [Lot(i, amount * self.weights[i] / p, p) for i, p in enumerate(self.market.prices)]

    def trade_property(self, bought):
        note("property bought", bought > 0)
        note("property sold", bought < 0)
        if bought < 0:
            book_sold = self.property_book * -bought / self.property_value()
            self.income += -bought - book_sold
            self.property_book -= book_sold
        else:
            self.property_book += bought
        self.property_units += bought / self.market.property
        self.cash -= bought

    def impair(self):
        """The rules of docs/pdd.md, with no recoverable value."""
        gaap = self.case.preset == "french-gaap"
        for lot in (lot for lot in self.lots if lot.units > 0):
            price, peak = self.market.prices[lot.line], self.market.peaks[lot.line]
            low, lasting = price <= 0.8 * lot.cost, peak <= (0.8 if gaap else 1) * lot.cost
            provision = lot.provision
            if gaap and (low and lasting or provision > 0):
                provision = max(0, lot.cost - price)
            elif low and lasting:
                provision = max(provision, lot.cost - price)
            note(f"{self.case.preset}: PDD charged", provision > lot.provision)
            note(f"{self.case.preset}: low but not lasting", low and not lasting and provision == 0)
            note("PDD kept above cost", price > lot.cost and provision > 0)
            note("PDD released in part", 0 < provision < lot.provision)
            note("PDD released in full", 0 == provision < lot.provision)
            self.income -= lot.units * (provision - lot.provision)
            lot.provision = provision

    def widen_spreads(self, fall):
        loss = fall * self.case.corporate_share * self.bond_value()
        cost = loss / sum(bond.annuity(self.market) for bond in self.bonds)
        self.bonds = [replace(bond, coupon=bond.coupon - cost) for bond in self.bonds]


class Fund:
    def __init__(self, case, path, shock):
        self.case, self.path, self.shock, self.year = case, shock.on(path), shock, 0
        self.assets = Assets(case, path[0])
        self.mass_lapse = shock.mass_lapse * case.reserve
        self.assets.cash -= self.mass_lapse
        self.pm = case.reserve - self.mass_lapse
        self.ppb = {due: case.profit_reserve / 8 for due in range(1, 9)}  # By the year in which it falls due.
        self.pre, self.credited_rate, self.tax_losses = case.liquidity_provision, case.credited_rate, 0.0
        self.sheet = self.balance_sheet()
        self.assets.rebalance(0, 0)
        self.assets.widen_spreads(shock.spread)

    def balance_sheet(self):
        assets = self.assets
        value, book, commitments = assets.value(), assets.book(), self.pm + sum(self.ppb.values())
        own_funds = book - commitments - self.pre
        note("own funds negative", own_funds < 0)
        at_market = own_funds * value / book if own_funds > 0 else own_funds
        self.contracts_part = commitments / book if book > commitments else 1
        equity_gain = max(0, assets.equity_value() - assets.equity_book())
        return dict(
            value=value,
            book=book,
            commitments=commitments,
            pdd=assets.pdd(),
            liquidityProvision=self.pre,
            capitalisationReserve=assets.capitalisation_reserve,
            ownFunds=own_funds,
            ownFundsAtMarket=at_market,
            wealth=at_market + (1 - self.case.profit_sharing) * self.contracts_part * equity_gain,
        )

    def surrender_rate(self, gap):
        alpha, beta, gamma, delta, maximum, minimum = self.case.dynamic
        dynamic = float(np.interp(gap, [alpha, beta, gamma, delta], [maximum, 0, 0, minimum]))
        note("surrenders rise", 0 < dynamic < maximum)
        note("surrenders at their maximum", dynamic == maximum)
        note("surrenders fall", minimum < dynamic < 0)
        note("surrenders at their minimum", dynamic == minimum)
        rate = min(1, max(0, self.case.structural + dynamic))
        note("lapse shock held to 20 points", self.shock.lapse * rate < -0.2)
        return min(1, rate + max(-0.2, self.shock.lapse * rate))

    def profit_share(self, income):
        case = self.case
        charges = case.charges * self.pm
        technical = charges - case.expenses * self.pm
        legal = "legal minimum, technical " + ("profit" if technical > 0 else "loss")
        claims = {
            "guarantee": case.guaranteed_rate * self.pm,
            "contractual share": case.profit_sharing * income - charges,
            legal: 0.85 * income + (0.9 if technical > 0 else 1) * technical - charges,
        }
        for name, claim in claims.items():
            note(name, claim == max(claims.values()))
        return max(claims.values())

    def draw_on_ppb(self, profit, wanted):
        self.ppb[self.year + 8] = profit
        due = self.ppb.pop(self.year)
        note("PPB paid after eight years", due > max(0, wanted) and self.year > 8)
        paid = min(max(due, wanted), due + sum(self.ppb.values()))
        note("PPB reaches the market rate", paid == wanted)
        note("PPB runs out", paid < wanted)
        left = paid - due
        for year in sorted(self.ppb):
            taken = min(left, self.ppb[year])
            self.ppb[year] -= taken
            left -= taken
        return paid

    def charge_pre(self):
        assets, opening = self.assets, self.pre
        loss = max(0, assets.equity_book() + assets.property_book - assets.equity_value() - assets.property_value())
        self.pre = min(loss, opening + loss / self.case.liquidity_years)
        note("PRE charged", opening < self.pre < loss)
        note("PRE held to the loss", 0 < self.pre == loss)
        note("PRE released", self.pre < opening)
        return self.pre - opening

    def tax(self, result):
        used = min(self.tax_losses, max(0, result))
        self.tax_losses += max(0, -result) - used
        note("tax paid", result > used)
        note("tax loss used up", result > used > 0)
        return self.case.tax_rate * (max(0, result) - used)

    def advance(self, premium_rate):
        """One year. Returns its accounts and its closing balance sheet."""
        case, assets, opening = self.case, self.assets, self.sheet
        self.year += 1
        assets.collect(self.path[self.year])
        financial_return = assets.value() / opening["value"] - 1 if opening["value"] > 0 else 0

        note("market rate floored", assets.market.par_yield() < case.charges)
        market_rate = max(0, assets.market.par_yield() - case.charges)
        surrender_rate = self.surrender_rate(self.credited_rate - market_rate)
        premiums, expenses = premium_rate * self.pm, case.expenses * self.pm
        assets.rebalance(surrender_rate * self.pm + expenses - premiums, case.turnover)
        assets.impair()
        income, assets.income = assets.income, 0.0

        share = self.profit_share(self.contracts_part * income)
        guaranteed = case.guaranteed_rate * self.pm
        credited = guaranteed + self.draw_on_ppb(share - guaranteed, market_rate * self.pm - guaranteed)
        self.credited_rate = credited / self.pm
        benefits = surrender_rate * (self.pm + credited)
        self.pm += credited - benefits + premiums

        result = income - share - expenses - self.charge_pre()
        tax = self.tax(result)
        dividend = case.payout * max(0, result - tax)
        flows = dict(policyholders=benefits - premiums, expenses=expenses, tax=tax, shareholders=dividend)
        assets.cash -= sum(flows.values())
        self.sheet = self.balance_sheet()
        return dict(
            bookYield=income / opening["book"] if opening["book"] > 0 else 0,
            financialReturn=financial_return,
            creditedRate=self.credited_rate,
            surrenderRate=surrender_rate,
            result=result,
            **flows,
            **self.sheet,
        )

    def wind_up(self):
        gain = self.sheet["value"] - self.sheet["book"]
        bonus = max(self.case.profit_sharing, 0.85) * self.contracts_part * max(0, gain)
        note("terminal bonus", gain > 0)
        note("latent loss at the wind-up", gain < 0)
        tax = self.tax(gain - bonus + self.pre)
        note("PRE taxed at the wind-up", tax > 0 and self.pre > 0)
        benefits = self.sheet["commitments"] + bonus
        return dict(policyholders=benefits, expenses=0, tax=tax, shareholders=self.sheet["value"] - benefits - tax)

    def run_off(self):
        """The flows to each party, discounted."""
        dated = [(market.deflator, self.advance(0)) for market in self.path[1:]]
        dated.append((self.path[-1].deflator, self.wind_up()))
        present = {party: sum(deflator * flows[party] for deflator, flows in dated) for party in dated[-1][1]}
        present["policyholders"] += self.mass_lapse
        return present


def scr(losses):
    """Articles 164 and 142 of Delegated Regulation 2015/35, then Annex IV of the Directive."""
    loss = {name: max(0, value) for name, value in losses.items()}
    rates = max(("rateDown", "rateUp"), key=loss.get)
    lapse = max(("lapseUp", "lapseDown", "massLapse"), key=loss.get)
    for name in loss:
        note(f"{name} counts", loss[name] > 0 and name in (rates, lapse, "equityFall", "propertyFall", "spread"))
    a = 0 if rates == "rateUp" else 0.5
    matrix = np.array([[1, a, a, a], [a, 1, 0.75, 0.75], [a, 0.75, 1, 0.5], [a, 0.75, 0.5, 1]])
    modules = np.array([loss[rates], loss["equityFall"], loss["propertyFall"], loss["spread"]])
    both = np.array([sqrt(modules @ matrix @ modules), loss[lapse]])
    return sqrt(both @ np.array([[1, 0.25], [0.25, 1]]) @ both)
