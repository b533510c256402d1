package dev.provisor.liability;

import java.util.Optional;

/** All that the run-off of a reserve of 1 depends on. Contracts that share them are run once. */
record Terms(
    Optional<Double> guaranteedRate, double structural, Optional<DynamicSurrender> dynamic) {
  static Terms of(EuroSavings contract, Surrender surrender) {
    return new Terms(
        contract.guaranteedRate(),
        contract.structuralSurrender().orElse(surrender.structural()),
        surrender.dynamic());
  }

  Terms withoutGuarantee() {
    return new Terms(Optional.empty(), structural, dynamic);
  }

  Terms withoutDynamic() {
    return new Terms(guaranteedRate, structural, Optional.empty());
  }

  double intensity(double gap) {
    double total = structural + (dynamic.isPresent() ? dynamic.get().at(gap) : 0);
    return total > 0 ? total : 0;
  }
}
