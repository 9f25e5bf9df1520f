package org.accentsandhi.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvelopeTest {
  @TempDir Path folder;

  private static byte[] sealed(Envelope kind) {
    return kind.seal(out -> out.writeInt(42));
  }

  private int load(Envelope kind, byte[] bytes) throws IOException {
    return kind.load(Files.write(folder.resolve("my.model"), bytes), ByteBuffer::getInt);
  }

  @ParameterizedTest
  @EnumSource
  void givesThePayloadBackAndNoticesAnyChangedByteOrCut(Envelope kind) throws IOException {
    assertThat(load(kind, sealed(kind))).isEqualTo(42);
    int magic = ("SANDHI-" + kind + "\n").length();
    for (int at = 0; at < sealed(kind).length; at++) {
      byte[] changed = sealed(kind);
      changed[at] ^= (byte) 0x80;
      byte[] cut = Arrays.copyOf(changed, at);
      String message = at < magic ? "my.model: not a " : "my.model: the model is damaged";
      boolean newer = at > magic && at < magic + Integer.BYTES;
      assertThatThrownBy(() -> load(kind, changed))
          .hasMessageContaining(newer ? "upgrade" : message);
      assertThatThrownBy(() -> load(kind, cut)).hasMessageContaining(message);
    }
  }

  @Test
  void namesANewerFormat() {
    byte[] bytes = sealed(Envelope.CRF);
    bytes["SANDHI-CRF\n".length() + 3]++;
    assertThatThrownBy(() -> load(Envelope.CRF, bytes))
        .hasMessageContaining("format version 2, and this Sandhi reads up to 1; upgrade");
  }

  @Test
  void namesAModelOfAnotherKind() {
    assertThatThrownBy(() -> load(Envelope.VOICE, sealed(Envelope.KANJI)))
        .hasMessageEndingWith(
            "not a voice model, but a kanji model; make one with sandhi train voice");
  }

  @Test
  void aPayloadThatIsTooShortIsDamaged() {
    assertThatThrownBy(() -> load(Envelope.CRF, Envelope.CRF.seal(out -> out.writeByte(1))))
        .hasMessageContaining("damaged");
  }
}
