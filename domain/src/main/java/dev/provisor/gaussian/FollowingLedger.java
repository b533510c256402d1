package dev.provisor.gaussian;

import dev.provisor.accounting.Provisioning;
import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The ledger of a provision that follows the price. The line is either unimpaired, or holds a
 * recoverable value struck in one of the last few years. Each of those years has a slot, which is
 * used again when its value lapses. An opening provision sits in the slot that lapses first.
 */
final class FollowingLedger extends Ledger {
  private final Kernel kernel;
  private final float growth;
  private final float[][] recoverable;
  private final float[][] provisions;
  private final float[][] chances;

  /** The chance of being in each slot with a provision that has never risen. */
  private final float[][] unrisenChances;

  /** The chance that the provision has never risen. */
  private final float[] unrisen = Kernel.block();

  private final float[] ones = Kernel.block();
  private final float[] provision = Kernel.block();
  private final float[] newcomers = Kernel.block();
  private final float[] unrisenNewcomers = Kernel.block();
  private final float[] term = Kernel.block();

  FollowingLedger(Kernel kernel, Provisioning provisioning, int years) {
    this.kernel = kernel;
    growth = (float) provisioning.recoveryGrowth();
    int slots = Math.min(provisioning.recoveryYears(), years);
    recoverable = Kernel.blocks(slots);
    provisions = Kernel.blocks(slots);
    chances = Kernel.blocks(slots);
    unrisenChances = Kernel.blocks(slots);
    Arrays.fill(ones, 1);
  }

  @Override
  void open(double opening, double closingLevel) {
    for (int slot = 0; slot < chances.length; slot++) {
      Arrays.fill(recoverable[slot], 0);
      Arrays.fill(provisions[slot], slot == 0 ? (float) opening : 0);
      Arrays.fill(chances[slot], slot == 0 ? 1 : 0);
      Arrays.fill(unrisenChances[slot], slot == 0 ? 1 : 0);
    }
    Arrays.fill(unrisen, 1);
  }

  @Override
  void close(int year, float[] price, float[] trigger) {
    int lapsing = year % chances.length;
    Arrays.fill(charge, 0);
    Arrays.fill(firstRise, 0);
    addExpectedProvision(-1);
    lapse(chances, lapsing, ones, trigger, newcomers);
    lapse(unrisenChances, lapsing, unrisen, trigger, unrisenNewcomers);
    kernel.affine(recoverable[lapsing], growth, price, 0);
    for (int slot = 0; slot < chances.length; slot++) {
      kernel.larger(provision, price, recoverable[slot]);
      kernel.shortfall(provision, provision, 1);
      kernel.combine(term, 1, provision, -1, provisions[slot]);
      keepUnlessRisen(unrisenChances[slot], term);
      if (slot == lapsing) {
        keepUnlessRisen(unrisenNewcomers, provision);
        kernel.add(unrisenChances[slot], 1, unrisenNewcomers);
        kernel.add(chances[slot], 1, newcomers);
      }
      kernel.whereBelow(chances[slot], price, Math.nextDown(1f), chances[slot]);
      kernel.whereBelow(unrisenChances[slot], price, Math.nextDown(1f), unrisenChances[slot]);
      System.arraycopy(provision, 0, provisions[slot], 0, Kernel.LANES);
    }
    addExpectedProvision(1);
    kernel.add(unrisen, -1, firstRise);
  }

  /**
   * Empties the lapsing slot where it holds no provision. Then writes the chance of being in no
   * slot and triggered, which is that of entering this one.
   *
   * @param whole the chance of all the states together, the unimpaired one included
   */
  private void lapse(
      float[][] slots, int lapsing, float[] whole, float[] trigger, float[] entering) {
    kernel.whereBelow(term, provisions[lapsing], 0, slots[lapsing]);
    kernel.add(slots[lapsing], -1, term);
    System.arraycopy(whole, 0, entering, 0, Kernel.LANES);
    for (float[] slot : slots) {
      kernel.add(entering, -1, slot);
    }
    kernel.multiply(entering, entering, trigger);
  }

  /** Wherever the provision went up, moves a chance of no rise so far into {@link #firstRise}. */
  private void keepUnlessRisen(float[] chance, float[] change) {
    kernel.whereBelow(term, change, 0, chance);
    kernel.add(chance, -1, term);
    kernel.add(firstRise, 1, chance);
    System.arraycopy(term, 0, chance, 0, Kernel.LANES);
  }

  private void addExpectedProvision(float sign) {
    for (int slot = 0; slot < chances.length; slot++) {
      kernel.multiply(term, chances[slot], provisions[slot]);
      kernel.add(charge, sign, term);
    }
  }
}
