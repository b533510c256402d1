package dev.provisor.scenarios;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.rates.RateModel;
import dev.provisor.rates.RatePath;
import dev.provisor.scenarios.RowLayout.Role;
import dev.provisor.scenarios.RowLayout.Series;
import dev.provisor.validation.Check;
import java.util.List;

/** Inflation, a spread or an intensity that moves as a short rate does, on a shock of its own. */
final class DiffusionRisk implements RiskFactor {
  private final RateModel model;
  private final RatePath path;
  private final int position;
  private final Series level;

  DiffusionRisk(Economy economy, RateModel model, String risk, String column, RowLayout layout) {
    this.model = model;
    path = economy.path(model, 0);
    position = economy.risks().indexOf(risk);
    level = layout.drawn(column, Role.RATE, path::rate);
  }

  RatePath path() {
    return path;
  }

  @Override
  public void restart() {
    path.restart();
  }

  @Override
  public void advance(Innovations innovations) {
    innovations.advance(path, position);
  }

  @Override
  public List<Check> checks(int year) {
    return Check.moments(verbatim(level.name()), year, model.moments(year, 0), level::in);
  }
}
