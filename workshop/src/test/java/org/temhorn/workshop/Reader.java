package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the programs that read our exports. A test is skipped when its program is missing. */
final class Reader {
  /** Debian's modules are installed for this interpreter, whichever comes first on the path. */
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  private Reader() {}

  /** Runs a program from the path in a folder, and returns what it printed. */
  static String run(Path folder, String program, String... arguments) throws Exception {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(directory -> new File(directory, program))
            .filter(File::canExecute)
            .map(File::toPath)
            .findFirst();
    assumeTrue(found.isPresent(), program + " is not installed");
    return output(folder, found.orElseThrow(), arguments);
  }

  static String python(Path folder, String module, String... arguments) throws Exception {
    String probe = "import importlib.util as u; print(u.find_spec('" + module + "') is not None)";
    assumeTrue(
        Files.isExecutable(PYTHON) && output(folder, PYTHON, "-c", probe).contains("True"),
        "the module " + module + " is not installed for " + PYTHON);
    return output(folder, PYTHON, arguments);
  }

  /** The numbers that follow a label and a colon or an equals sign, to the end of the line. */
  static double[] numbers(String output, String label) {
    Matcher line = Pattern.compile(Pattern.quote(label) + " *[:=](.*)").matcher(output);
    assertThat(line.find()).as("'%s' in:%n%s", label, output).isTrue();
    return Pattern.compile("-?\\d[\\d.]*(e[-+]\\d+)?")
        .matcher(line.group(1))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  private static String output(Path folder, Path program, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, program.toString());
    Path log = folder.resolve("reader.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", program).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }
}
