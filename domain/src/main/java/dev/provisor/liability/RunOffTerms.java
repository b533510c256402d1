package dev.provisor.liability;

import java.util.Optional;

/** All that the run-off of a reserve of 1 depends on. Contracts that share them are run once. */
record RunOffTerms(
    Optional<Double> guaranteedRate, double structural, Optional<DynamicSurrender> dynamic) {
  static RunOffTerms of(EuroSavings contract, Surrender surrender) {
    return new RunOffTerms(
        contract.guaranteedRate(),
        contract.structuralSurrender().orElse(surrender.structural()),
        surrender.dynamic());
  }

  RunOffTerms withoutGuarantee() {
    return new RunOffTerms(Optional.empty(), structural, dynamic);
  }

  RunOffTerms withoutDynamic() {
    return new RunOffTerms(guaranteedRate, structural, Optional.empty());
  }

  double intensity(double gap) {
    double total = structural + (dynamic.isPresent() ? dynamic.get().at(gap) : 0);
    return total > 0 ? total : 0;
  }
}
