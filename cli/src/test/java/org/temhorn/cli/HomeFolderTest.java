package org.temhorn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class HomeFolderTest {
  @TempDir Path temporary;

  @Test
  void aWritableHomeIsUsed() {
    assertThat(HomeFolder.choose(temporary.toString(), temporary.resolve("none")))
        .isEqualTo(temporary);
  }

  @Test
  void withoutOneEveryRunGetsTheSamePrivateFolder() throws IOException {
    Path first = HomeFolder.choose("", temporary);
    assertThat(HomeFolder.choose("/no/such/home", temporary)).isEqualTo(first);
    assertThat(temporary.toFile().list()).containsExactly(first.getFileName().toString());

    Files.setPosixFilePermissions(first, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(HomeFolder.choose("", temporary)).isDirectory().isNotEqualTo(first);
  }
}
