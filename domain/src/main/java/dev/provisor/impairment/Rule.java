package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.Monitoring;
import dev.provisor.accounting.Provisioning;
import dev.provisor.accounting.Trigger;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * When a line is impaired, and what it then provides. At a year end a line is triggered if its
 * price is at most threshold x cost and has stayed at most barrier x cost for six months.
 */
public record Rule(
    @Key(doc = "The accounting rule.", orElse = "\"significant-and-prolonged\"") Preset preset,
    @Key(doc = "Share of cost that the year-end price must not exceed. 0.8 by default.")
        Optional<Double> threshold,
    @Key(
            doc =
                "Share of cost that the price must not exceed for six months: 1, or 0.8 under"
                    + " french-gaap.")
        Optional<Double> barrier,
    @Key(doc = "Provide down to a recoverable value rather than to the price. For french-gaap.")
        Optional<RecoverableValue> recoverableValue,
    @Key(
            doc =
                "How often the price is looked at during the last six months of a year. Continuous by default.")
        Optional<Monitoring> monitoring) {

  public enum Preset {
    /** The provision rises to cost - price at each trigger, and never falls. */
    SIGNIFICANT_AND_PROLONGED,
    /** Once triggered, the provision follows the price until it is back at cost. */
    FRENCH_GAAP
  }

  /** The price compounded at a rate, struck at the trigger and kept for some years. */
  public record RecoverableValue(
      @Key(doc = "Yearly growth expected of the price.") double rate,
      @Key(doc = "Years for which the line will be held.") int years) {
    public RecoverableValue {
      Require.fraction(rate, 0, 0.5, "rate");
      Require.between(years, 1, 100, "years");
    }

    /** Returns (1 + rate)^years, the ratio of the value to the price at which it is struck. */
    public double growth() {
      return FastMath.pow(1 + rate, years);
    }
  }

  public Rule {
    threshold = Optional.of(threshold.orElse(0.8));
    barrier = Optional.of(barrier.orElse(preset == Preset.FRENCH_GAAP ? 0.8 : 1));
    Require.fraction(threshold.get(), 0.01, 1, "threshold");
    Require.fraction(barrier.get(), 0.01, 10, "barrier");
    Require.that(
        recoverableValue.isEmpty() || preset == Preset.FRENCH_GAAP,
        "recoverableValue",
        message("impairment.needsFrenchGaap"));
  }

  /** A rule that does not say how prices are watched. */
  public Rule(
      Preset preset,
      Optional<Double> threshold,
      Optional<Double> barrier,
      Optional<RecoverableValue> recoverableValue) {
    this(preset, threshold, barrier, recoverableValue, Optional.empty());
  }

  /** Returns a preset with its usual levels. */
  public static Rule of(Preset preset) {
    return new Rule(preset, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Returns when a line is impaired. Monitoring is continuous unless the rule says otherwise. */
  public Trigger trigger() {
    return new Trigger(
        threshold.orElseThrow(), barrierLevel(), monitoring.orElse(Monitoring.CONTINUOUS));
  }

  /** Returns how much an impaired line provides. */
  public Provisioning provisioning() {
    return recoverableValue
        .map(value -> new Provisioning(releases(), value.growth(), value.years()))
        .orElse(new Provisioning(releases(), 1, 1));
  }

  /** Returns the highest year-end price that can trigger, as a share of cost. */
  public double closingLevel() {
    return trigger().closingLevel();
  }

  /** Returns the share of cost that the price must not exceed for six months. */
  public double barrierLevel() {
    return barrier.orElseThrow();
  }

  /** Whether a provision can fall. */
  public boolean releases() {
    return preset == Preset.FRENCH_GAAP;
  }

  /** Returns the rule in words, with how prices are watched. */
  public Message describe() {

    return message(
        "impairment.rule",
        preset,
        threshold.orElseThrow(),
        barrierLevel(),
        trigger().monitoring(),
        releases(),
        recoverableValue.map(RecoverableValue::rate),
        recoverableValue.map(RecoverableValue::years));
  }
}
