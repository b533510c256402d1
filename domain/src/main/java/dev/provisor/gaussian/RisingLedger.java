package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The ledger of a provision that never falls. Its states are the net book values that the line may
 * have: the opening one, the threshold, or the closing price of a past year. A trigger moves the
 * chance of each book value that is above the price to the state of that price.
 */
final class RisingLedger extends Ledger {
  private static final int OPENING = 0;
  private static final int THRESHOLD = 1;
  private static final int FIRST_YEAR = 2;

  private final Kernel kernel;

  /**
   * Book values are stored rather than provisions, because 1 - price would lose the digits of a
   * tiny price. A price above cost is never a book value, and is stored as 0.
   */
  private final float[][] bookValues;

  private final float[][] chances;

  /** The chance of still having the opening book value, before the year just closed. */
  private final float[] untouched = Kernel.block();

  RisingLedger(Kernel kernel, int years) {
    this.kernel = kernel;
    bookValues = Kernel.blocks(FIRST_YEAR + years);
    chances = Kernel.blocks(FIRST_YEAR + years);
  }

  @Override
  void open(double provision, double closingLevel) {
    Arrays.fill(bookValues[THRESHOLD], (float) closingLevel);
    Arrays.fill(bookValues[OPENING], (float) (1 - provision));
    Arrays.fill(chances[OPENING], 1);
    Arrays.fill(chances[THRESHOLD], 0);
  }

  @Override
  void close(int year, float[] price, float[] trigger) {
    int latest = FIRST_YEAR + year;
    kernel.whereBelow(bookValues[latest], price, 1, price);
    System.arraycopy(chances[OPENING], 0, untouched, 0, Kernel.LANES);
    Arrays.fill(chances[latest], 0);
    Arrays.fill(charge, 0);
    for (int state = 0; state < latest; state++) {
      writeDown(bookValues[state], chances[state], price, chances[latest], trigger);
      if (state == OPENING) {
        System.arraycopy(chances[latest], 0, firstRise, 0, Kernel.LANES);
      }
    }
  }

  /**
   * Adds to the year just closed a chance of a trigger exactly on the threshold, for the opening
   * state. It comes from {@link ThresholdSmoothing}, and may be negative.
   */
  void triggerOnThreshold(float[] chance) {
    kernel.multiply(untouched, untouched, chance);
    kernel.add(chances[OPENING], -1, untouched);
    kernel.add(chances[THRESHOLD], 1, untouched);
    kernel.add(firstRise, 1, untouched);
    kernel.add(charge, bookValues[OPENING][0] - bookValues[THRESHOLD][0], untouched);
  }

  /**
   * This is the innermost loop of a long horizon, so it makes one pass instead of seven kernel
   * calls.
   */
  private void writeDown(
      float[] bookValue, float[] from, float[] price, float[] to, float[] trigger) {
    for (int i = 0; i < Kernel.LANES; i++) {
      float gap = bookValue[i] - price[i];
      float fall = (gap + Math.abs(gap)) * 0.5f;
      // (x + |x|) / 2 is max(0, x), so the last factor of the chance is 1 for any fall, however
      // small, and 0 for none. A branch or Math.max would be far slower.
      float room = 1 - fall * 0x1p120f;
      float chance = from[i] * trigger[i] * (1 - (room + Math.abs(room)) * 0.5f);
      from[i] -= chance;
      to[i] += chance;
      charge[i] += chance * fall;
    }
  }
}
