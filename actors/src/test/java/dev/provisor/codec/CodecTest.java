package dev.provisor.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final AtomicBoolean INITIALISED = new AtomicBoolean();

  interface Open {}

  enum Colour {
    RED
  }

  record Leaf(Colour colour, Duration time, String text) implements Open {}

  record Tree(
      List<List<Double>> matrix,
      Optional<Open> child,
      float[][] blocks,
      int[] ints,
      boolean flag) {}

  record Numbers(double one, double[] many, long whole) {}

  record Holder(Open held) {}

  record Named(List<String> name) {}

  record Stranger() {
    static {
      INITIALISED.set(true);
    }
  }

  @Property(tries = 300, seed = "1")
  void everyDoubleKeepsItsBits(@ForAll long bits) throws IOException {
    double value = Double.longBitsToDouble(bits);
    Numbers back = copy(new Numbers(value, new double[] {value, -0.0}, bits), Numbers.class);

    assertThat(Double.doubleToLongBits(back.one)).isEqualTo(Double.doubleToLongBits(value));
    assertThat(Arrays.equals(back.many, new double[] {value, -0.0})).isTrue();
    assertThat(back.whole).isEqualTo(bits);
  }

  @Test
  void nestedValuesComeBackEqual() throws IOException {
    Tree tree =
        new Tree(
            List.of(List.of(1.0, 0.1), List.of()),
            Optional.of(new Leaf(Colour.RED, Duration.ofMillis(1500), "Société 😀")),
            new float[][] {{0.1f}, {}},
            new int[] {-1, Integer.MAX_VALUE},
            true);

    assertThat(copy(tree, Tree.class)).usingRecursiveComparison().isEqualTo(tree);
  }

  @Test
  void aClassThatIsNotTheDeclaredKindIsRefusedBeforeAnyOfItsCodeRuns() {
    for (String name : List.of("java.lang.Thread", CodecTest.class.getName() + "$Stranger")) {
      byte[] bytes = Codec.encode(new Named(List.of(name, "")), Named.class);

      assertThatThrownBy(() -> Codec.decode(bytes, Holder.class)).isInstanceOf(IOException.class);
    }
    assertThat(INITIALISED).isFalse();
  }

  @Test
  void bytesCutAnywhereAreRefused() {
    byte[] bytes = Codec.encode(new Holder(new Leaf(Colour.RED, Duration.ZERO, "a")), Holder.class);
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);

      assertThatThrownBy(() -> Codec.decode(cut, Holder.class)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void onlyPlainValuesAreWritten() {
    assertThatThrownBy(() -> Codec.encode(new Holder(new Open() {}), Holder.class))
        .hasMessageContaining("is not a plain value");
  }

  private static <T> T copy(T value, Class<T> type) throws IOException {
    return Codec.decode(Codec.encode(value, type), type);
  }
}
