package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipedOutputTest {
  @ParameterizedTest
  @CsvSource({"Broken pipe,0", "Relais brisé (pipe),0", "No space left on device,1"})
  void aReaderThatLeavesIsNoFailureButAFullDiskIs(String cause, int status) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Console console = new Console(new PipedOutput(failing), errors, false);
    assertThat(Main.execute(console, new Signals(), "--version")).isEqualTo(status);
    assertThat(errors.size() > 0).isEqualTo(status != 0);
  }
}
