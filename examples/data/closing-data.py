#!/usr/bin/env python3
"""Writes closing-inventory.csv and closing-prices.csv beside this script.

The companies, their ISINs and their prices are invented. Each price follows a one-factor random
walk, which is pinned to a few levels so that the inventory shows every case of the rule.
"""
import csv
import math
import random
from datetime import date, timedelta
from pathlib import Path

START, OPENING = date(2025, 1, 2), date(2025, 12, 31)
PINS = [START, OPENING, date(2026, 6, 30), date(2026, 9, 30), date(2026, 12, 31)]
HOLIDAYS = {date(2025, 4, 18), date(2025, 4, 21), date(2025, 5, 1), date(2025, 12, 25), date(2025, 12, 26),
            date(2026, 1, 1), date(2026, 4, 3), date(2026, 4, 6), date(2026, 5, 1), date(2026, 12, 25)}
WEEKLY = "Fonds Ondine Europe"
LISTED = {"Quillon Robotique": date(2026, 3, 16)}

# Name, class, sector, volatility, price at each pin, then lots as (portfolio, quantity, cost, provided).
SECURITIES = [
    ("Arvor Marine", "Equity", "Industry", .34, [58, 46.5, 44, 41.2, 37.8], [("Savings", 42000, 64, True)]),
    ("Banque du Ponant", "Equity", "Finance", .28, [39, 35, 27.5, 26.9, 25.6], [("Savings", 110000, 38, False), ("Pensions", 45000, 29.5, False)]),
    ("Cimes Energie", "Equity", "Energy", .22, [118, 112, 104, 91, 88], [("Pensions", 26000, 120, False)]),
    ("Dolmen Materiaux", "Equity", "Industry", .30, [31, 21.5, 25, 27.8, 29.4], [("Savings", 70000, 33, True)]),
    ("Estran Telecom", "Equity", "Technology", .24, [15, 13.6, 10.6, 11.1, 12.9], [("Savings", 190000, 15, False)]),
    ("Fanal Medias", "Equity", "Consumer", .36, [24, 20, 15.1, 14.2, 12.6], [("Savings", 60000, 25, False), ("Savings", 40000, 20, False)]),
    ("Garance Luxe", "Equity", "Consumer", .27, [410, 455, 430, 445, 470], [("Savings", 9000, 310, False), ("Pensions", 4000, 395, False)]),
    ("Houle Armement", "Equity", "Industry", .26, [72, 95, 108, 104, 111], [("Pensions", 30000, 61, False)]),
    ("Isatis Sante", "Equity", "Health", .20, [88, 84, 86, 83, 87], [("Savings", 38000, 81, False)]),
    ("Jusant Assurances", "Equity", "Finance", .21, [33, 37, 36, 34.5, 36.2], [("Savings", 85000, 27, False)]),
    ("Korrigan Jeux", "Equity", "Technology", .45, [19, 11.8, 15, 19.5, 22.4], [("Pensions", 50000, 21, True)]),
    ("Lauze Foncier", "Equity", "Property", .23, [54, 49, 39.5, 39.8, 38.1], [("Pensions", 40000, 55, False)]),
    ("Marnage Voyages", "Equity", "Consumer", .33, [27, 26, 23, 18.6, 17.2], [("Savings", 75000, 26, False)]),
    ("Noroit Eolien", "Equity", "Energy", .38, [14, 9.1, 8.4, 7.6, 8.1], [("Savings", 120000, 16.5, True)]),
    ("Oyat Agro", "Equity", "Consumer", .18, [61, 64, 63, 65, 66], [("Pensions", 22000, 52, False), ("Pensions", 14000, 63, False)]),
    ("Palud Chimie", "Equity", "Industry", .25, [142, 131, 126, 119, 123], [("Savings", 18000, 135, False)]),
    ("Quillon Robotique", "Equity", "Technology", .42, [30, 30, 21, 20.6, 25.5], [("Savings", 45000, 30, False)]),
    ("Ressac Logiciels", "Equity", "Technology", .29, [96, 118, 112, 121, 127], [("Pensions", 21000, 84, False)]),
    ("Sterne Transports", "Equity", "Industry", .24, [45, 43, 41, 38.5, 40], [("Savings", 48000, 44, False)]),
    (WEEKLY, "Equity fund", "Diversified", .15, [205, 214, 203, 198, 204], [("Savings", 24000, 188, False)]),
    ("Fonds Tramontane PME", "Equity fund", "Diversified", .19, [131, 118, 101, 99, 96], [("Pensions", 17000, 133, False)]),
]


def isin(number):
    """QZ is a code that no country has. The last digit is Luhn's check."""
    body = f"QZ{number:09d}"
    digits = "".join(str(int(sign, 36)) for sign in body)
    total = sum(sum(divmod(int(digit) * (2 - place % 2), 10)) for place, digit in enumerate(reversed(digits)))
    return body + str(-total % 10)


def walk(draws, days, market, volatility, pins):
    """A walk in logs, tilted between each two pins so that it meets both."""
    logs, loading = [0.0], draws.uniform(0.45, 0.85)
    for shock in market[1:]:
        own = math.sqrt(1 - loading**2) * draws.gauss(0, 1)
        logs.append(logs[-1] + volatility / math.sqrt(252) * (loading * shock + own))
    misses = [(days.index(day), math.log(price) - logs[days.index(day)]) for day, price in pins]
    prices = {}
    for (first, before), (last, after) in zip(misses, misses[1:]):
        for i in range(first, last + 1):
            prices[days[i]] = math.exp(logs[i] + before + (after - before) * (i - first) / (last - first))
    return prices


def write(name, rows):
    with open(Path(__file__).with_name(name), "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def main():
    draws = random.Random(10)
    days = [START + timedelta(n) for n in range((PINS[-1] - START).days + 1)]
    days = [day for day in days if day.weekday() < 5 and day not in HOLIDAYS]
    market = [draws.gauss(0, 1) for _ in days]
    inventory = [["Name", "ISIN", "Portfolio", "Class", "Sector", "Quantity", "Unit cost", "Unit provision"]]
    history = {}
    for number, (name, kind, sector, volatility, levels, lots) in enumerate(SECURITIES, 1):
        pins = list(zip(PINS, levels))
        if name in LISTED:
            pins[:2] = [(LISTED[name], levels[0])]
        prices = walk(draws, days, market, volatility, pins)
        if name == WEEKLY:
            prices = {day: price for day, price in prices.items() if day.weekday() == 4 or day in PINS}
        history[isin(number)] = prices
        for portfolio, quantity, cost, provided in lots:
            provision = round(cost - levels[1], 2) if provided else 0
            inventory.append([name, isin(number), portfolio, kind, sector, quantity, cost, provision])
    write("closing-inventory.csv", inventory)
    write("closing-prices.csv", [["Date", *history]] + [
        [day, *(f"{prices[day]:.2f}" if day in prices else "" for prices in history.values())] for day in days])


if __name__ == "__main__":
    main()
