package dev.provisor.actors;

import akka.serialization.JSerializer;
import dev.provisor.codec.Codec;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Akka's way to the {@link Codec}. It is public because Akka builds it from its name. */
public final class FrameSerializer extends JSerializer {
  @Override
  public int identifier() {
    return 7355;
  }

  @Override
  public boolean includeManifest() {
    return false;
  }

  @Override
  public byte[] toBinary(Object frame) {
    return Codec.encode((Frame) frame, Frame.class);
  }

  @Override
  public Object fromBinaryJava(byte[] bytes, @Nullable Class<?> manifest) {
    try {
      return Codec.decode(bytes, Frame.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
