package org.temhorn.formats.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableFileTest {
  private static final byte[] CONTENT = {1, 2, 3};

  @TempDir Path folder;

  @Test
  void aShareThatCannotSyncIsWrittenToInAnyLanguage() throws IOException {
    DurableFile.write(
        folder.resolve("a"),
        CONTENT,
        channel -> {
          throw new IOException("Die Operation wird nicht unterstützt");
        });
    assertThat(folder.resolve("a")).hasBinaryContent(CONTENT);
    assertThat(Folders.contents(folder)).hasSize(1);
  }

  @Test
  void aLostWriteIsAFailureWhateverItsMessage() {
    DurableFile.Sync losesData =
        channel -> {
          if (channel.size() > 0) {
            throw new IOException("Invalid argument");
          }
        };
    assertThatThrownBy(() -> DurableFile.write(folder.resolve("a"), CONTENT, losesData))
        .hasMessage("Invalid argument");
  }
}
