package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.DAYS;
import static dev.provisor.bench.BaseCase.LINE;
import static dev.provisor.bench.BaseCase.RATES;
import static dev.provisor.bench.BaseCase.RHO;

import net.finmath.montecarlo.BrownianMotion;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.stochastic.RandomVariable;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;

/**
 * The naive daily base case on finmath-lib's Brownian motion and random variables. It steps them
 * directly, which spares the library the stored paths and the thread pool of its Euler scheme.
 */
final class Finmath {
  private static final int BLOCK = 2048;
  private static final double STEP = 1.0 / DAYS;

  private Finmath() {}

  static Peers.Timing run(int blocks) {
    TimeDiscretization days = new TimeDiscretizationFromArray(0.0, DAYS, STEP);
    double mean = 0;
    double square = 0;
    long start = System.nanoTime();
    for (int seed = 0; seed < blocks; seed++) {
      RandomVariable pdd = pdd(new BrownianMotionFromMersenneRandomNumbers(days, 2, BLOCK, seed));
      mean += pdd.getAverage() / blocks;
      square += pdd.squared().getAverage() / blocks;
    }
    return new Peers.Timing(
        (double) blocks * BLOCK, (System.nanoTime() - start) / 1e9, mean, square - mean * mean);
  }

  private static RandomVariable pdd(BrownianMotion motion) {
    RandomVariable x = motion.getRandomVariableForConstant(Math.log(LINE.price() / LINE.cost()));
    RandomVariable rate = motion.getRandomVariableForConstant(RATES.initial());
    RandomVariable highest = motion.getRandomVariableForConstant(-1);
    RandomVariable zero = motion.getRandomVariableForConstant(0);
    for (int day = 0; day < DAYS; day++) {
      RandomVariable own = motion.getBrownianIncrement(day, 0);
      x =
          x.addProduct(rate, STEP)
              .addProduct(own, LINE.volatility())
              .sub(LINE.volatility() * LINE.volatility() / 2 * STEP);
      rate =
          rate.mult(1 - RATES.speed() * STEP)
              .add(RATES.speed() * RATES.mean() * STEP)
              .addProduct(own, RATES.volatility() * RHO)
              .addProduct(
                  motion.getBrownianIncrement(day, 1),
                  RATES.volatility() * Math.sqrt(1 - RHO * RHO));
      highest = day < DAYS / 2 ? highest : highest.floor(x);
    }
    RandomVariable loss = x.exp().mult(-LINE.cost()).add(LINE.cost());
    return highest.floor(x.sub(Math.log(BaseCase.THRESHOLD))).choose(zero, loss);
  }
}
