package dev.provisor.fund;

/** What a fund pays out. New premiums count against what policyholders receive. */
public record Flows(double policyholders, double expenses, double tax, double shareholders) {
  double total() {
    return policyholders + expenses + tax + shareholders;
  }

  /** These flows, and later ones discounted. */
  Flows plus(Flows later, double deflator) {
    return new Flows(
        policyholders + deflator * later.policyholders,
        expenses + deflator * later.expenses,
        tax + deflator * later.tax,
        shareholders + deflator * later.shareholders);
  }
}
