package dev.provisor.random;

import static dev.provisor.random.Approximations.E1;
import static dev.provisor.random.Approximations.E2;
import static dev.provisor.random.Approximations.E3;
import static dev.provisor.random.Approximations.E4;
import static dev.provisor.random.Approximations.E5;
import static dev.provisor.random.Approximations.LARGEST_EXPONENT;
import static dev.provisor.random.Approximations.LN2_HIGH;
import static dev.provisor.random.Approximations.LN2_LOW;
import static dev.provisor.random.Approximations.LOG2E;
import static dev.provisor.random.Approximations.MANTISSA;
import static dev.provisor.random.Approximations.P0;
import static dev.provisor.random.Approximations.P1;
import static dev.provisor.random.Approximations.P2;
import static dev.provisor.random.Approximations.P3;
import static dev.provisor.random.Approximations.P4;
import static dev.provisor.random.Approximations.P5;
import static dev.provisor.random.Approximations.P6;
import static dev.provisor.random.Approximations.P7;
import static dev.provisor.random.Approximations.Q0;
import static dev.provisor.random.Approximations.Q1;
import static dev.provisor.random.Approximations.Q2;
import static dev.provisor.random.Approximations.Q3;
import static dev.provisor.random.Approximations.Q4;
import static dev.provisor.random.Approximations.Q5;
import static dev.provisor.random.Approximations.Q6;
import static dev.provisor.random.Approximations.ROUNDER;
import static dev.provisor.random.Approximations.TAIL_FROM;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, for the loops that the compiler does not vectorise by itself, or
 * badly on a narrow block; the others are as fast in plain Java, and need no warming up. Each loop
 * is small and calls no helper: a vector that crosses a call which was not inlined is boxed, at
 * many times the cost.
 */
final class VectorKernel extends ScalarKernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDTH = FLOATS.length();

  private VectorKernel() {}

  static Optional<Kernel> ifSupported() {
    boolean supported = WIDTH >= 4 && WIDTH <= GRAIN && INTS.length() == WIDTH;
    return supported ? Optional.of(new VectorKernel()) : Optional.empty();
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void uniform(float[] out, int[] bits, int flip) {
    for (int i = 0; i < out.length; i += WIDTH) {
      IntVector odd =
          IntVector.fromArray(INTS, bits, i).lanewise(XOR, flip).lanewise(ASHR, 7).or(1);
      ((FloatVector) odd.convert(I2F, 0)).mul(0x1p-24f).intoArray(out, i);
    }
  }

  @Override
  public void draw(float[] out, int[] bits, int[] state, int flip) {
    for (int i = 0; i < out.length; i += WIDTH) {
      IntVector s0 = IntVector.fromArray(INTS, state, i);
      IntVector s1 = IntVector.fromArray(INTS, state, LANES + i);
      IntVector s2 = IntVector.fromArray(INTS, state, 2 * LANES + i).lanewise(XOR, s0);
      IntVector s3 = IntVector.fromArray(INTS, state, 3 * LANES + i);
      IntVector sum = s0.add(s3);
      IntVector word = sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0);
      s3 = s3.lanewise(XOR, s1);
      s0.lanewise(XOR, s3).intoArray(state, i);
      s1.lanewise(XOR, s2).intoArray(state, LANES + i);
      s2.lanewise(XOR, s1.lanewise(LSHL, 9)).intoArray(state, 2 * LANES + i);
      s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21)).intoArray(state, 3 * LANES + i);
      IntVector odd = word.lanewise(XOR, flip).lanewise(ASHR, 7).or(1);
      ((FloatVector) odd.convert(I2F, 0)).mul(0x1p-24f).intoArray(out, i);
    }
  }

  @Override
  public void normal(float[] out, float[] y) {
    requireApart(out, y);
    for (long tails = centre(out, y); tails != 0; tails &= tails - 1) {
      int from = Long.numberOfTrailingZeros(tails) * WIDTH;
      Approximations.mendTails(out, y, from, from + WIDTH);
    }
  }

  /** Gives a bit for each vector that has a lane in the tail. */
  private static long centre(float[] out, float[] y) {
    long tails = 0;
    for (int i = 0; i < out.length; i += WIDTH) {
      FloatVector u = FloatVector.fromArray(FLOATS, y, i);
      FloatVector r = u.neg().add(1).mul(u.add(1));
      FloatVector p = r.mul(P7).add(P6).mul(r).add(P5).mul(r).add(P4).mul(r).add(P3);
      FloatVector q = r.add(Q6).mul(r).add(Q5).mul(r).add(Q4).mul(r).add(Q3);
      p = p.mul(r).add(P2).mul(r).add(P1).mul(r).add(P0);
      q = q.mul(r).add(Q2).mul(r).add(Q1).mul(r).add(Q0);
      p.div(q).mul(u).intoArray(out, i);
      if (u.abs().compare(GT, TAIL_FROM).anyTrue()) {
        tails |= 1L << (i / WIDTH);
      }
    }
    return tails;
  }

  @Override
  public void exp(float[] out, float[] x) {
    requireApart(out, x);
    float largest = LARGEST_EXPONENT;
    for (int i = 0; i < out.length; i += WIDTH) {
      FloatVector cut = FloatVector.fromArray(FLOATS, x, i);
      cut = cut.blend(-largest, cut.lt(-largest)).blend(largest, cut.compare(GT, largest));
      FloatVector shifted = cut.mul(LOG2E).add(ROUNDER);
      FloatVector twos = shifted.sub(ROUNDER);
      FloatVector r = cut.sub(twos.mul(LN2_HIGH)).sub(twos.mul(LN2_LOW));
      FloatVector p = r.mul(E5).add(E4).mul(r).add(E3).mul(r).add(E2);
      p = p.mul(r).add(E1).mul(r).add(1).mul(r).add(1);
      IntVector scale = shifted.reinterpretAsInts().lanewise(LSHL, MANTISSA);
      p.reinterpretAsInts().add(scale).reinterpretAsFloats().intoArray(out, i);
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < out.length; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i)
          .mul(a)
          .add(FloatVector.fromArray(FLOATS, y, i).mul(b))
          .intoArray(out, i);
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y, float c, float[] z) {
    for (int i = 0; i < out.length; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i)
          .mul(a)
          .add(FloatVector.fromArray(FLOATS, y, i).mul(b))
          .add(FloatVector.fromArray(FLOATS, z, i).mul(c))
          .intoArray(out, i);
    }
  }

  /** Eight sums stay in registers, so that each load serves several products. */
  @Override
  public void mix(float[][] out, float[] weights, float[][] x) {
    for (int i = 0; i < LANES; i += 2 * WIDTH) {
      mix(out, weights, x, i);
    }
  }

  private static void mix(float[][] out, float[] weights, float[][] x, int i) {
    FloatVector a0 = FloatVector.zero(FLOATS);
    FloatVector a1 = a0;
    FloatVector a2 = a0;
    FloatVector a3 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector b2 = a0;
    FloatVector b3 = a0;
    for (int k = 0; k < weights.length; k += 4) {
      FloatVector a = FloatVector.fromArray(FLOATS, x[k >> 2], i);
      FloatVector b = FloatVector.fromArray(FLOATS, x[k >> 2], i + WIDTH);
      a0 = a0.add(a.mul(weights[k]));
      b0 = b0.add(b.mul(weights[k]));
      a1 = a1.add(a.mul(weights[k + 1]));
      b1 = b1.add(b.mul(weights[k + 1]));
      a2 = a2.add(a.mul(weights[k + 2]));
      b2 = b2.add(b.mul(weights[k + 2]));
      a3 = a3.add(a.mul(weights[k + 3]));
      b3 = b3.add(b.mul(weights[k + 3]));
    }
    a0.intoArray(out[0], i);
    a1.intoArray(out[1], i);
    a2.intoArray(out[2], i);
    a3.intoArray(out[3], i);
    b0.intoArray(out[0], i + WIDTH);
    b1.intoArray(out[1], i + WIDTH);
    b2.intoArray(out[2], i + WIDTH);
    b3.intoArray(out[3], i + WIDTH);
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    for (int i = 0; i < out.length; i += WIDTH) {
      FloatVector kept = FloatVector.fromArray(FLOATS, value, i);
      FloatVector.zero(FLOATS)
          .blend(kept, FloatVector.fromArray(FLOATS, x, i).compare(LE, level))
          .intoArray(out, i);
    }
  }
}
