package org.accentsandhi.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accentsandhi.SandhiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir private Path folder;

  @Test
  void dropsTheByteOrderMarkAndUnifiesLineEnds() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "\uFEFF雨\r\n飴\r箸\n");

    assertThat(TextFiles.read(file)).isEqualTo("雨\n飴\n箸\n");
  }

  @Test
  void namesTheLineOfABadByte() throws IOException {
    Path file = Files.write(folder.resolve("a"), new byte[] {'a', '\r', '\n', (byte) 0x89, ' '});

    assertThatThrownBy(() -> TextFiles.read(file)).hasMessageStartingWith(file + ":2: byte 0x89");
  }

  @Property
  void anyBytesGiveTextOrANamedError(@ForAll byte[] bytes) {
    try {
      assertThat(TextFiles.decode(bytes, "f", null).text()).doesNotContain("\r");
    } catch (SandhiException e) {
      assertThat(e).hasMessageMatching("f:\\d+: .*");
    }
  }

  @Test
  void namesWhatIsMissing() {
    Path file = folder.resolve("no/file");

    assertThatThrownBy(() -> TextFiles.read(file)).hasMessage(file + ": no such file");
    assertThatThrownBy(() -> AtomicFiles.write(file, new byte[0]))
        .hasMessage(file + ": cannot be written: its folder does not exist");
    assertThatThrownBy(() -> Bundled.read("rules", "no")).hasMessageStartingWith("rules/no: ");
  }

  @Test
  void replacesAFileThroughALinkAndKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    var permissions = PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(file, permissions);

    AtomicFiles.write(Files.createSymbolicLink(folder.resolve("b"), file), new byte[] {'x'});

    assertThat(file).hasContent("x");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }
}
