package dev.provisor.fund;

/** Bonds held at par, on one rung for each year left to run. */
final class Ladder {
  private final int term;
  private final double[] nominals;
  private final double[] coupons;
  private double book;
  private double income;

  Ladder(Bonds bonds) {
    term = bonds.term();
    nominals = new double[term + 1];
    coupons = new double[term + 1];
    for (int years = 1; years <= term; years++) {
      add(years, bonds.bookValue() / term, bonds.coupon(years));
    }
  }

  double book() {
    return book;
  }

  /** The coupons of a year. */
  double income() {
    return income;
  }

  /** Moves on a year: the nearest rung falls due. */
  void age() {
    System.arraycopy(nominals, 1, nominals, 0, term);
    System.arraycopy(coupons, 1, coupons, 0, term);
    nominals[term] = 0;
    coupons[term] = 0;
  }

  /** Takes off the rung that has fallen due, and gives its nominal. */
  double redeem() {
    double due = nominals[0];
    book -= due;
    income -= coupons[0];
    nominals[0] = 0;
    coupons[0] = 0;
    return due;
  }

  void buy(double nominal, double coupon) {
    add(term, nominal, coupon);
  }

  /**
   * Sells a share of the book value, at the mean yield. A rung that has fallen due is still
   * redeemed whole, so redeem it first, or the rungs no longer add up to the book value.
   */
  void sell(double share) {
    book *= 1 - share;
    income *= 1 - share;
    for (int years = 1; years <= term; years++) {
      nominals[years] *= 1 - share;
      coupons[years] *= 1 - share;
    }
  }

  double value(Yields yields) {
    double value = 0;
    for (int years = 1; years <= term; years++) {
      value += nominals[years] * yields.price(years) + coupons[years] * yields.annuity(years);
    }
    return value;
  }

  /** Loses a share of the value, as a yearly cost of default that comes off every coupon. */
  void impair(double share, Yields yields) {
    double annuities = 0;
    for (int years = 1; years <= term; years++) {
      annuities += nominals[years] * yields.annuity(years);
    }
    double cost = annuities > 0 ? share * value(yields) / annuities : 0;
    for (int years = 1; years <= term; years++) {
      coupons[years] -= cost * nominals[years];
    }
    income -= cost * book;
  }

  private void add(int years, double nominal, double coupon) {
    nominals[years] += nominal;
    coupons[years] += nominal * coupon;
    book += nominal;
    income += nominal * coupon;
  }
}
