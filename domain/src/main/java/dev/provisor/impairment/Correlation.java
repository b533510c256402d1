package dev.provisor.impairment;

import dev.provisor.keys.Inline;
import dev.provisor.keys.Require;
import java.util.List;

/** The correlation between the prices of the lines. */
@Inline
public sealed interface Correlation {
  /** The same figure for any two securities. */
  record Uniform(double value) implements Correlation {
    public Uniform {
      Require.fraction(value, -1, 1, "");
    }
  }

  /** A row and a column for each line. */
  record Matrix(List<List<Double>> rows) implements Correlation {}
}
