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
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, for the loops that the compiler does not vectorise by itself; the
 * others are as fast in plain Java, and need no warming up. Each loop is small and calls no helper:
 * a vector that crosses a call which was not inlined is boxed, at many times the cost.
 */
final class VectorKernel extends ScalarKernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDTH = FLOATS.length();

  private VectorKernel() {}

  static Optional<Kernel> ifSupported() {
    boolean supported = WIDTH >= 4 && INTS.length() == WIDTH;
    return supported ? Optional.of(new VectorKernel()) : Optional.empty();
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void uniform(float[] out, int[] bits, int flip) {
    for (int i = 0; i < LANES; i += WIDTH) {
      IntVector odd =
          IntVector.fromArray(INTS, bits, i).lanewise(XOR, flip).lanewise(ASHR, 7).or(1);
      ((FloatVector) odd.convert(I2F, 0)).mul(0x1p-24f).intoArray(out, i);
    }
  }

  @Override
  public void normal(float[] out, float[] y) {
    requireApart(out, y);
    centre(out, y);
    for (int i = nextTail(y, 0); i < LANES; i = nextTail(y, i + WIDTH)) {
      Approximations.mendTails(out, y, i, i + WIDTH);
    }
  }

  private static void centre(float[] out, float[] y) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector u = FloatVector.fromArray(FLOATS, y, i);
      FloatVector r = u.neg().add(1).mul(u.add(1));
      FloatVector p = r.mul(P7).add(P6).mul(r).add(P5).mul(r).add(P4).mul(r).add(P3);
      FloatVector q = r.add(Q6).mul(r).add(Q5).mul(r).add(Q4).mul(r).add(Q3);
      p = p.mul(r).add(P2).mul(r).add(P1).mul(r).add(P0);
      q = q.mul(r).add(Q2).mul(r).add(Q1).mul(r).add(Q0);
      p.div(q).mul(u).intoArray(out, i);
    }
  }

  private static int nextTail(float[] y, int from) {
    int i = from;
    while (i < LANES
        && !FloatVector.fromArray(FLOATS, y, i).abs().compare(GT, TAIL_FROM).anyTrue()) {
      i += WIDTH;
    }
    return i;
  }

  @Override
  public void exp(float[] out, float[] x) {
    requireApart(out, x);
    float largest = LARGEST_EXPONENT;
    for (int i = 0; i < LANES; i += WIDTH) {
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
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector kept = FloatVector.fromArray(FLOATS, value, i);
      FloatVector.zero(FLOATS)
          .blend(kept, FloatVector.fromArray(FLOATS, x, i).compare(LE, level))
          .intoArray(out, i);
    }
  }
}
