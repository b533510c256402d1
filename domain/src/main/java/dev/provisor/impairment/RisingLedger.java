package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The ledger of a provision that never falls. The line is carried at its opening value, at the
 * threshold or at the price of some past year; each of these marks has a chance of being the
 * current one.
 */
final class RisingLedger extends Ledger {
  private static final int OPENING = 0;
  private static final int THRESHOLD = 1;
  private static final int FIRST_YEAR = 2;

  private final Kernel kernel;

  /**
   * Prices keep their digits however small they get, as 1 - price would not. One above cost has no
   * chance, and is put at 0.
   */
  private final float[][] marks;

  private final float[][] chances;
  private final float[] untouched = Kernel.block();

  RisingLedger(Kernel kernel, double threshold, int years) {
    this.kernel = kernel;
    marks = Kernel.blocks(FIRST_YEAR + years);
    chances = Kernel.blocks(FIRST_YEAR + years);
    Arrays.fill(marks[THRESHOLD], (float) threshold);
  }

  @Override
  void open(double provision) {
    Arrays.fill(marks[OPENING], (float) (1 - provision));
    Arrays.fill(chances[OPENING], 1);
    Arrays.fill(chances[THRESHOLD], 0);
  }

  @Override
  void close(int year, float[] price, float[] trigger) {
    int latest = FIRST_YEAR + year;
    kernel.whereBelow(marks[latest], price, 1, price);
    System.arraycopy(chances[OPENING], 0, untouched, 0, Kernel.LANES);
    Arrays.fill(chances[latest], 0);
    Arrays.fill(charge, 0);
    for (int mark = 0; mark < latest; mark++) {
      writeDown(marks[mark], chances[mark], price, chances[latest], trigger);
      if (mark == OPENING) {
        System.arraycopy(chances[latest], 0, firstRise, 0, Kernel.LANES);
      }
    }
  }

  /**
   * Adds to the year just closed this chance of a trigger right on the threshold, which raises the
   * opening provision.
   */
  void triggerOnThreshold(float[] chance) {
    kernel.multiply(untouched, untouched, chance);
    kernel.add(chances[OPENING], -1, untouched);
    kernel.add(chances[THRESHOLD], 1, untouched);
    kernel.add(firstRise, 1, untouched);
    kernel.add(charge, marks[OPENING][0] - marks[THRESHOLD][0], untouched);
  }

  /** The innermost loop of a long horizon: one pass here instead of seven of the kernel's. */
  private void writeDown(float[] mark, float[] from, float[] price, float[] to, float[] trigger) {
    for (int i = 0; i < Kernel.LANES; i++) {
      float gap = mark[i] - price[i];
      float fall = (gap + Math.abs(gap)) * 0.5f;
      // Any fall, however small, is scaled past 1: a branch or a minimum would be far slower.
      float room = 1 - fall * 0x1p120f;
      float chance = from[i] * trigger[i] * (1 - (room + Math.abs(room)) * 0.5f);
      from[i] -= chance;
      to[i] += chance;
      charge[i] += chance * fall;
    }
  }
}
