package dev.provisor.allocation;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.keys.Variants;
import dev.provisor.surface.Regressors;
import dev.provisor.text.Message;

/** A way to get the whole grid from fewer projections. */
@Variants(key = "name", orElse = "none")
public sealed interface Shortcut {
  Message label();

  /** Every allocation on every scenario. */
  record None() implements Shortcut {
    @Override
    public Message label() {
      return verbatim("none");
    }
  }

  /** A few allocations on every scenario; their indicators give those of the others. */
  record Completion(@Embedded dev.provisor.surface.Completion keys) implements Shortcut {
    @Override
    public Message label() {
      return message("allocation.completionLabel", keys.method().label());
    }
  }

  /** A few anchors on every scenario. The others meet a few, and lean on their nearest anchor. */
  record ControlVariate(
      @Key(doc = "Scenarios for each allocation that is no anchor.", orElse = "75") int scenarios,
      @Key(doc = "Anchors along each axis: 1 is the middle of the grid.", orElse = "2") int anchors,
      @Key(doc = BACKTEST, orElse = "4") int backtest)
      implements Shortcut {
    public ControlVariate {
      Require.between(scenarios, 10, AllocationStudy.MOST_SCENARIOS, "scenarios");
      Require.between(anchors, 1, 10, "anchors");
      Require.between(backtest, 0, 100, "backtest");
    }

    @Override
    public Message label() {
      return message("allocation.controlVariateLabel", scenarios, anchors);
    }
  }

  /** A few allocations on each scenario, and a regression across the grid, scenario by scenario. */
  record Combined(
      @Key(doc = "Scenarios for each allocation, on average.", orElse = "100") int scenarios,
      @Key(doc = "2: the two shares. 3: their product too. 5: their squares too.", orElse = "5")
          int factors,
      @Key(doc = BACKTEST, orElse = "2") int backtest)
      implements Shortcut {
    public Combined {
      Require.between(scenarios, 1, AllocationStudy.MOST_SCENARIOS, "scenarios");
      Regressors.check(factors);
      Require.between(backtest, 0, 100, "backtest");
    }

    @Override
    public Message label() {
      return message("allocation.combinedLabel", scenarios, factors);
    }
  }

  String BACKTEST = "Allocations also run on every scenario, to measure the error of the shortcut.";
}
