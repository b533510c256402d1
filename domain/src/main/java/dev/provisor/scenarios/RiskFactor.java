package dev.provisor.scenarios;

import dev.provisor.validation.Check;
import java.util.List;

/** One part of the economy along a scenario. It adds its columns to a layout as it is built. */
interface RiskFactor {
  void restart();

  /** Takes a step, after the rates have taken theirs. */
  void advance(Innovations innovations);

  /** What theory says of its columns at a year end. */
  List<Check> checks(int year);
}
