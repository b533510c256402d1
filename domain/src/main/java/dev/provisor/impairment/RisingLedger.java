package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The ledger of a provision that never falls. The line is carried at its opening value or at the
 * price of some past year; each of these marks has a chance of being the current one.
 */
final class RisingLedger extends Ledger {
  private final Kernel kernel;
  private final float[][] marks;
  private final float[][] chances;
  private final float[] excess = Kernel.block();
  private final float[] moved = Kernel.block();

  RisingLedger(Kernel kernel, int years) {
    this.kernel = kernel;
    marks = Kernel.blocks(years + 1);
    chances = Kernel.blocks(years + 1);
  }

  @Override
  void open(double provision) {
    Arrays.fill(marks[0], (float) (1 - provision));
    Arrays.fill(chances[0], 1);
  }

  @Override
  void close(int year, float[] price, float[] trigger) {
    float[] latest = chances[year + 1];
    System.arraycopy(price, 0, marks[year + 1], 0, Kernel.LANES);
    Arrays.fill(latest, 0);
    Arrays.fill(charge, 0);
    for (int mark = 0; mark <= year; mark++) {
      float[] leaving = mark == 0 ? firstRise : moved;
      kernel.combine(excess, 1, price, -1, marks[mark]);
      kernel.whereBelow(leaving, excess, -Float.MIN_NORMAL, chances[mark]);
      kernel.multiply(leaving, leaving, trigger);
      kernel.add(chances[mark], -1, leaving);
      kernel.add(latest, 1, leaving);
      kernel.multiply(excess, excess, leaving);
      kernel.add(charge, -1, excess);
    }
  }
}
