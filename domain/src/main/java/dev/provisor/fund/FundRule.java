package dev.provisor.fund;

import dev.provisor.accounting.Monitoring;
import dev.provisor.impairment.Rule;
import dev.provisor.keys.Key;
import java.util.Optional;

/** The keys of a {@link Rule}, with the preset of the statutory accounts as the default. */
public record FundRule(
    @Key(doc = "The accounting rule.", orElse = "\"french-gaap\"") Rule.Preset preset,
    @Key(doc = "Share of cost that the year-end price must not exceed. 0.8 by default.")
        Optional<Double> threshold,
    @Key(
            doc =
                "Share of cost that the price must not exceed for six months: 0.8, or 1 under significant-and-prolonged.")
        Optional<Double> barrier,
    @Key(doc = "Provide down to a recoverable value rather than to the price. For french-gaap.")
        Optional<Rule.RecoverableValue> recoverableValue,
    @Key(
            doc =
                "How often the price is looked at during the last six months of a year. Continuous by default.")
        Optional<Monitoring> monitoring) {

  public FundRule {
    Rule checked = new Rule(preset, threshold, barrier, recoverableValue, monitoring);
    threshold = checked.threshold();
    barrier = checked.barrier();
  }

  /** A rule that does not say how prices are watched. */
  public FundRule(
      Rule.Preset preset,
      Optional<Double> threshold,
      Optional<Double> barrier,
      Optional<Rule.RecoverableValue> recoverableValue) {
    this(preset, threshold, barrier, recoverableValue, Optional.empty());
  }

  /** The rule that these keys give. */
  public Rule impairment() {
    return new Rule(preset, threshold, barrier, recoverableValue, monitoring);
  }
}
