package dev.provisor.impairment;

import dev.provisor.accounting.Provisioning;
import dev.provisor.random.Kernel;
import java.util.Arrays;

/**
 * The ledger of a provision that follows the price. The line is either clear, or holds a
 * recoverable value struck in one of the last few years. Each of these years has a slot, and an
 * opening provision sits in the slot that lapses first.
 */
final class FollowingLedger extends Ledger {
  private final Kernel kernel;
  private final float growth;
  private final float[][] recoverable;
  private final float[][] provisions;
  private final float[][] chances;

  /** The chances of each slot together with no rise so far. */
  private final float[][] calmChances;

  /** The chance of no rise so far. */
  private final float[] calm = Kernel.block();

  private final float[] ones = Kernel.block();
  private final float[] provision = Kernel.block();
  private final float[] newcomers = Kernel.block();
  private final float[] calmNewcomers = Kernel.block();
  private final float[] term = Kernel.block();

  FollowingLedger(Kernel kernel, Provisioning recovery, int years) {
    this.kernel = kernel;
    growth = (float) recovery.recoveryGrowth();
    int slots = Math.min(recovery.recoveryYears(), years);
    recoverable = Kernel.blocks(slots);
    provisions = Kernel.blocks(slots);
    chances = Kernel.blocks(slots);
    calmChances = Kernel.blocks(slots);
    Arrays.fill(ones, 1);
  }

  @Override
  void open(double opening) {
    for (int slot = 0; slot < chances.length; slot++) {
      Arrays.fill(recoverable[slot], 0);
      Arrays.fill(provisions[slot], slot == 0 ? (float) opening : 0);
      Arrays.fill(chances[slot], slot == 0 ? 1 : 0);
      Arrays.fill(calmChances[slot], slot == 0 ? 1 : 0);
    }
    Arrays.fill(calm, 1);
  }

  @Override
  void close(int year, float[] price, float[] trigger) {
    int lapsing = year % chances.length;
    Arrays.fill(charge, 0);
    Arrays.fill(firstRise, 0);
    addExpectedProvision(-1);
    lapse(chances, lapsing, ones, trigger, newcomers);
    lapse(calmChances, lapsing, calm, trigger, calmNewcomers);
    kernel.affine(recoverable[lapsing], growth, price, 0);
    for (int slot = 0; slot < chances.length; slot++) {
      kernel.larger(provision, price, recoverable[slot]);
      kernel.shortfall(provision, provision, 1);
      kernel.combine(term, 1, provision, -1, provisions[slot]);
      keepUnlessRisen(calmChances[slot], term);
      if (slot == lapsing) {
        keepUnlessRisen(calmNewcomers, provision);
        kernel.add(calmChances[slot], 1, calmNewcomers);
        kernel.add(chances[slot], 1, newcomers);
      }
      kernel.whereBelow(chances[slot], price, Math.nextDown(1f), chances[slot]);
      kernel.whereBelow(calmChances[slot], price, Math.nextDown(1f), calmChances[slot]);
      System.arraycopy(provision, 0, provisions[slot], 0, Kernel.LANES);
    }
    addExpectedProvision(1);
    kernel.add(calm, -1, firstRise);
  }

  /**
   * Clears a slot where it holds no provision, and finds the chance of being clear and triggered.
   */
  private void lapse(float[][] slots, int lapsing, float[] whole, float[] trigger, float[] struck) {
    kernel.whereBelow(term, provisions[lapsing], 0, slots[lapsing]);
    kernel.add(slots[lapsing], -1, term);
    System.arraycopy(whole, 0, struck, 0, Kernel.LANES);
    for (float[] slot : slots) {
      kernel.add(struck, -1, slot);
    }
    kernel.multiply(struck, struck, trigger);
  }

  /** Moves a calm chance to the first rise wherever the change in provision is positive. */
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
