package dev.provisor.fund;

/** The assets of a fund along one scenario, and the financial income that they book. */
final class Assets {
  private final Ladder bonds;
  private final EquityHoldings equity;
  private final PropertyHoldings property;
  private Markets markets;
  private double cash;
  private double capitalisationReserve;
  private double income;

  /** Holds room for {@code trades} rebalancings. */
  Assets(Fund fund, Markets today, int trades) {
    bonds = new Ladder(fund.bonds());
    equity = new EquityHoldings(fund.equity(), fund.accounting().rule().impairment(), trades);
    property = new PropertyHoldings(fund.property());
    markets = today;
    cash = fund.cash();
    capitalisationReserve = fund.accounting().capitalisationReserve();
  }

  double value() {
    return cash
        + bonds.value(markets.yields())
        + equity.value(markets)
        + property.value(markets.property());
  }

  double book() {
    return cash + bonds.book() + equity.book() + property.book();
  }

  double equityGain() {
    return equity.value(markets) - equity.book();
  }

  double propertyGain() {
    return property.value(markets.property()) - property.book();
  }

  double pdd() {
    return equity.provision();
  }

  double capitalisationReserve() {
    return capitalisationReserve;
  }

  /** From cash, which is borrowed at the short rate if it falls short. */
  void pay(double amount) {
    cash -= amount;
  }

  void impairBonds(double share) {
    bonds.impair(share, markets.yields());
  }

  /** Moves on a year: collects interest, coupons, dividends, rent and redemptions. */
  void advance(Markets next) {
    double received =
        cash * (markets.deflator() / next.deflator() - 1)
            + bonds.income()
            + equity.dividends(next)
            + property.rent(next.property());
    markets = next;
    bonds.age();
    cash += received + bonds.redeem();
    income += received - property.depreciate();
  }

  /**
   * Trades at market prices to a mix of what will be left once an amount has been paid.
   *
   * @param turnover the least share of the equity that is sold
   */
  void rebalance(Mix mix, double toPay, double turnover) {
    double total = value();
    double invested = Math.max(0, total - toPay);
    tradeBonds(mix.bonds() * invested);
    tradeEquity(mix.equity() * invested, turnover);
    income += property.tradeTo(mix.property() * invested, markets.property());
    cash = total - (mix.bonds() + mix.equity() + mix.property()) * invested;
  }

  /** Closes the PDD, and gives the financial income since the last closing. */
  double close() {
    double booked = income - equity.close(markets);
    income = 0;
    return booked;
  }

  private void tradeBonds(double target) {
    double value = bonds.value(markets.yields());
    if (target >= value) {
      bonds.buy(target - value, markets.yields().par());
      return;
    }
    double share = 1 - target / value;
    double gain = share * (value - bonds.book());
    bonds.sell(share);
    double capitalised = Accounting.capitalised(capitalisationReserve, gain);
    capitalisationReserve += capitalised;
    income += gain - capitalised;
  }

  private void tradeEquity(double target, double turnover) {
    double value = equity.value(markets);
    double kept = Math.min(target, (1 - turnover) * value);
    if (kept < value) {
      income += equity.sell(1 - kept / value, markets);
    }
    if (kept < target) {
      equity.buy(target - kept, markets);
    }
  }
}
