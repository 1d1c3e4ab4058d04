package org.temhorn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveWarmupTest {
  /** The launcher hides a failure here, which would show only as a slower start. */
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    for (String[] command : ClassArchiveWarmup.commands(folder)) {
      StringWriter printed = new StringWriter();
      PrintWriter out = new PrintWriter(printed);
      assertThat(Main.run(out, out, command)).as("%s", printed).isZero();
    }
  }
}
