package dev.provisor.codec;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.text.Message;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredMessageTest {
  @Test
  void aMessageComesBackUnworded() throws IOException {
    Message nested =
        message("keys.wrongSize", 3, 0.25, List.of("a", LocalDate.of(2026, 9, 30), verbatim("b")));
    Message sent = message("keys.problemAt", "lines", nested);

    Message read = Codec.decode(Codec.encode(sent, Message.class), Message.class);

    assertThat(read.code()).isEqualTo("keys.problemAt");
    assertThat(read.arguments()).isEqualTo(sent.arguments());
    assertThat(((Message) read.arguments().get(1)).arguments()).isEqualTo(nested.arguments());
  }

  @Test
  void verbatimTextHasTheBytesOfAString() throws IOException {
    byte[] bytes = Codec.encode("A warning.", String.class);

    assertThat(Codec.decode(bytes, Message.class).english()).isEqualTo("A warning.");
    assertThat(Codec.encode(verbatim("A warning."), Message.class)).isEqualTo(bytes);
  }
}
