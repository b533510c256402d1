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
  private final float[] exposed = Kernel.block();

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
      float[] above = mark == 0 ? firstRise : exposed;
      kernel.combine(excess, 1, price, -1, marks[mark]);
      kernel.whereBelow(above, excess, -Float.MIN_NORMAL, chances[mark]);
      move(above, trigger, chances[mark], latest);
    }
    kernel.multiply(firstRise, firstRise, trigger);
  }

  /** The innermost loop of a long horizon: one pass here instead of five of the kernel's. */
  private void move(float[] above, float[] trigger, float[] from, float[] to) {
    for (int i = 0; i < Kernel.LANES; i++) {
      float chance = above[i] * trigger[i];
      from[i] -= chance;
      to[i] += chance;
      charge[i] -= chance * excess[i];
    }
  }
}
