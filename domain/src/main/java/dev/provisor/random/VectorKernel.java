package dev.provisor.random;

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
 * The kernel on the Vector API. Each loop is small and calls no helper: a vector that crosses a
 * call which the compiler did not inline is boxed, at fifty times the cost.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDTH = FLOATS.length();

  /** Below this, 1 - y^2 may be in the tail, which the scalar code then settles. */
  private static final float TAIL_ROOM = 0.00248f;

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
  public void random(int[] bits, int[] state) {
    for (int i = 0; i < LANES; i += WIDTH) {
      IntVector s0 = IntVector.fromArray(INTS, state, i);
      IntVector s1 = IntVector.fromArray(INTS, state, LANES + i);
      IntVector s2 = IntVector.fromArray(INTS, state, 2 * LANES + i).lanewise(XOR, s0);
      IntVector s3 = IntVector.fromArray(INTS, state, 3 * LANES + i);
      IntVector sum = s0.add(s3);
      IntVector mixed = s3.lanewise(XOR, s1);
      sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0).intoArray(bits, i);
      s0.lanewise(XOR, mixed).intoArray(state, i);
      s1.lanewise(XOR, s2).intoArray(state, LANES + i);
      s2.lanewise(XOR, s1.lanewise(LSHL, 9)).intoArray(state, 2 * LANES + i);
      mixed.lanewise(LSHL, 11).or(mixed.lanewise(LSHR, 21)).intoArray(state, 3 * LANES + i);
    }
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
    float[] log = Polynomials.LOG;
    float[] centre = Polynomials.CENTRE;
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector u = FloatVector.fromArray(FLOATS, y, i);
      FloatVector room = u.neg().add(1).mul(u.add(1));
      if (room.lt(TAIL_ROOM).anyTrue()) {
        normalWithTail(out, y, i);
        continue;
      }
      IntVector bits = room.reinterpretAsInts();
      IntVector exponent = bits.sub(Polynomials.ROOT_HALF).lanewise(ASHR, Polynomials.MANTISSA);
      FloatVector x =
          bits.sub(exponent.lanewise(LSHL, Polynomials.MANTISSA)).reinterpretAsFloats().sub(1);
      FloatVector p = x.mul(log[0]).add(log[1]).mul(x).add(log[2]).mul(x).add(log[3]);
      p = p.mul(x).add(log[4]).mul(x).add(log[5]).mul(x).add(log[6]);
      p = p.mul(x).add(log[7]).mul(x).add(log[8]).mul(x);
      x = ((FloatVector) exponent.convert(I2F, 0)).mul(-Polynomials.LN2).sub(p).sub(3);
      p = x.mul(centre[0]).add(centre[1]).mul(x).add(centre[2]).mul(x).add(centre[3]);
      p = p.mul(x).add(centre[4]).mul(x).add(centre[5]).mul(x).add(centre[6]);
      p = p.mul(x).add(centre[7]).mul(x).add(centre[8]).mul(x).add(centre[9]);
      p.mul(u).intoArray(out, i);
    }
  }

  private static void normalWithTail(float[] out, float[] y, int from) {
    for (int i = from; i < from + WIDTH; i++) {
      out[i] = Polynomials.normal(y[i]);
    }
  }

  @Override
  public void exp(float[] out, float[] x) {
    float[] c = Polynomials.EXP;
    float largest = Polynomials.LARGEST_EXPONENT;
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector cut = FloatVector.fromArray(FLOATS, x, i);
      cut = cut.blend(-largest, cut.lt(-largest)).blend(largest, cut.compare(GT, largest));
      FloatVector shifted = cut.mul(Polynomials.LOG2E).add(Polynomials.ROUNDER);
      FloatVector twos = shifted.sub(Polynomials.ROUNDER);
      FloatVector r = cut.sub(twos.mul(Polynomials.LN2_HIGH)).sub(twos.mul(Polynomials.LN2_LOW));
      FloatVector p = r.mul(c[0]).add(c[1]).mul(r).add(c[2]).mul(r).add(c[3]);
      p = p.mul(r).add(c[4]).mul(r).add(c[5]).mul(r).add(1);
      IntVector scale = shifted.reinterpretAsInts().lanewise(LSHL, Polynomials.MANTISSA);
      p.reinterpretAsInts().add(scale).reinterpretAsFloats().intoArray(out, i);
    }
  }

  @Override
  public void affine(float[] out, float a, float[] x, float c) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i).mul(a).add(c).intoArray(out, i);
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector second = FloatVector.fromArray(FLOATS, y, i).mul(b);
      FloatVector.fromArray(FLOATS, x, i).mul(a).add(second).intoArray(out, i);
    }
  }

  @Override
  public void multiply(float[] out, float[] x, float[] y) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i)
          .mul(FloatVector.fromArray(FLOATS, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void larger(float[] out, float[] x, float[] y) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector.fromArray(FLOATS, x, i)
          .max(FloatVector.fromArray(FLOATS, y, i))
          .intoArray(out, i);
    }
  }

  @Override
  public void shortfall(float[] out, float[] x, float level) {
    for (int i = 0; i < LANES; i += WIDTH) {
      FloatVector gap =
          FloatVector.broadcast(FLOATS, level).sub(FloatVector.fromArray(FLOATS, x, i));
      gap.add(gap.abs()).mul(0.5f).intoArray(out, i);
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
