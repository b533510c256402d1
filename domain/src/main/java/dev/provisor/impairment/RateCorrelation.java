package dev.provisor.impairment;

import dev.provisor.keys.Inline;
import dev.provisor.keys.Require;
import java.util.List;

/** The correlation between the price of each line and the short rate. */
@Inline
public sealed interface RateCorrelation {
  double of(int line);

  record Same(double value) implements RateCorrelation {
    public Same {
      Require.fraction(value, -1, 1, "");
    }

    @Override
    public double of(int line) {
      return value;
    }
  }

  record ByLine(List<Double> values) implements RateCorrelation {
    public ByLine {
      for (int i = 0; i < values.size(); i++) {
        Require.fraction(values.get(i), -1, 1, Integer.toString(i));
      }
    }

    @Override
    public double of(int line) {
      return values.get(line);
    }
  }
}
