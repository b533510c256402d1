package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.random.Lanes;
import dev.provisor.random.Normals;
import dev.provisor.random.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the steps inside a window, on those paths alone where some line may close under its
 * threshold: elsewhere the barrier cannot matter, and one long step has the same law.
 *
 * <p>The closing prices are known beforehand but for the rate's residuals, which the steps decide.
 * A path is left out only if no residuals that can be drawn would take it under.
 */
final class FineSteps {
  /** Draws in the first window that take Sobol coordinates. */
  private static final int LEADING_POINTS = 5;

  private final Kernel kernel;
  private final Grid grid;
  private final Rule rule;
  private final Normals normals;
  private final Driver own;
  private final Driver other;
  private final float[][] leading;
  private final Lanes lanes = new Lanes();
  private final float[] atRisk = Kernel.block();
  private final float[][] foreseen = Kernel.blocks(2);
  private final Map<Integer, Narrow> byWidth = new HashMap<>();

  FineSteps(Kernel kernel, Grid grid, Rule rule, Normals normals, Driver own, Driver other) {
    this.kernel = kernel;
    this.grid = grid;
    this.rule = rule;
    this.normals = normals;
    this.own = own;
    this.other = other;
    leading = Kernel.blocks(leadingPoints(grid));
  }

  static int leadingPoints(Grid grid) {
    return Math.min(LEADING_POINTS, grid.steps() - 1);
  }

  /** Starts a block, with Sobol coordinates from a rank on. */
  void restart(int rank) {
    for (int point = 0; point < leading.length; point++) {
      normals.leading(leading[point], rank + point);
    }
  }

  /**
   * Takes the drivers, and the strands' chances of staying under the barrier, through a year's
   * window.
   */
  void cross(int year, List<StrandPaths> strands, float[] ownEnd, float[] otherEnd) {
    own.foresee(foreseen[0], grid.window(), ownEnd);
    other.foresee(foreseen[1], grid.window(), otherEnd);
    Noise closing = new Noise(ownEnd, foreseen[0], foreseen[1]);
    Arrays.fill(atRisk, 0);
    for (StrandPaths strand : strands) {
      strand.flagAtRisk(atRisk, year, closing);
    }
    lanes.choose(atRisk);
    Narrow narrow = byWidth.computeIfAbsent(lanes.width(), Narrow::new);
    normals.streams().branch(narrow.streams, lanes);
    narrow.first.takeOver(own, ownEnd);
    narrow.second.takeOver(other, otherEnd);
    if (lanes.width() > 0) {
      narrow.cross(year, strands);
    }
  }

  /** One motion on the paths at risk. */
  private final class Bridge {
    private final Driver driver;
    private final float[] end;

    Bridge(Streams streams, int width) {
      driver = new Driver(kernel, grid, streams, width);
      end = new float[width];
    }

    /** Takes these paths over from a wide driver, which then jumps the window. */
    void takeOver(Driver wide, float[] wideEnd) {
      lanes.gather(driver.position, wide.position);
      lanes.gather(driver.integral, wide.integral);
      lanes.gather(end, wideEnd);
      wide.jump(grid.window(), wideEnd);
    }
  }

  /** The paths at risk, side by side. */
  private final class Narrow {
    private final Streams streams;
    private final Bridge first;
    private final Bridge second;
    private final float[] draw;
    private final float[] scratch;
    private final List<Window> windows = new ArrayList<>();

    Narrow(int width) {
      streams = new Streams(kernel, width);
      first = new Bridge(streams, width);
      second = new Bridge(streams, width);
      draw = new float[width];
      scratch = new float[width];
    }

    void cross(int year, List<StrandPaths> strands) {
      while (windows.size() < strands.size()) {
        windows.add(new Window(kernel, grid, rule, new float[draw.length]));
      }
      Noise noise = Noise.of(first.driver, second.driver);
      for (int point = 0; point <= grid.steps(); point++) {
        if (point > 0) {
          advance(year, point);
        }
        for (int i = 0; i < strands.size(); i++) {
          strands.get(i).watch(windows.get(i), year, point, noise, scratch);
        }
      }
      lanes.scatter(own.integral, first.driver.integral);
      lanes.scatter(other.integral, second.driver.integral);
      for (int i = 0; i < strands.size(); i++) {
        lanes.scatter(strands.get(i).stay(), windows.get(i).stay);
      }
    }

    /** The last step has its end given, and gives no weight to the draw that is left over. */
    private void advance(int year, int point) {
      int left = grid.steps() - point + 1;
      if (year == 0 && point <= leading.length) {
        lanes.gather(draw, leading[point - 1]);
      } else if (left > 1) {
        streams.next(draw);
      }
      first.driver.bridge(left, first.end, draw);
      if (left > 1) {
        streams.next(draw);
      }
      second.driver.bridge(left, second.end, draw);
    }
  }
}
