package dev.provisor.fund;

import org.apache.commons.math3.util.FastMath;

/** The property of a fund along one scenario, in units of its index. */
final class PropertyHoldings {
  private final double rent;
  private final double depreciation;
  private double units;
  private double book;

  PropertyHoldings(Property property) {
    rent = FastMath.expm1(property.rent());
    depreciation = property.depreciation();
    units = property.value();
    book = property.bookValue();
  }

  double value(double index) {
    return units * index;
  }

  double book() {
    return book;
  }

  double rent(double index) {
    return rent * value(index);
  }

  /** Writes off a year's depreciation, and gives it. */
  double depreciate() {
    double charge = depreciation * book;
    book -= charge;
    return charge;
  }

  /** Buys or sells to a value, and gives the gain realised. */
  double tradeTo(double target, double index) {
    double bought = target - value(index);
    double booked = bought >= 0 ? bought : book * bought / value(index);
    units = target / index;
    book += booked;
    return booked - bought;
  }
}
