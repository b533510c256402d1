package dev.provisor.closing;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.study.Simulation;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The first closing of a dated model, for the studies that build on it. */
public record FirstClosing(PddModel model) {

  /** The simulation of the expected provisions. */
  public Simulation simulation() {
    return new Movements(model, List.of());
  }

  /** Gives where the provision of each line stands among the means of that simulation. */
  public IntUnaryOperator places() {
    int closings = model.calendar().closings(model.years()).size();
    return line -> Movements.Figure.CLOSING.of(Movements.ofLine(line), 0, closings);
  }

  /** The lines as the next period opens them. The closing must have all its prices. */
  public List<Line> nextLines() {
    return new NextInventory(model).lines();
  }
}
