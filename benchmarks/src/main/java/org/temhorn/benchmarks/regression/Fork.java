package org.temhorn.benchmarks.regression;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One workload in a fresh JVM under JMH, which runs an iteration only when asked. */
final class Fork implements Closeable {
  private static final String HOST_OPTIONS =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djmh.ignoreLock=true -Djmh.blackhole.mode=COMPILER";
  private static final String JMH_OPTIONS =
      "-f 1 -bm thrpt -tu s -wi 0 -i 1000000 -foe true -v SILENT";

  /**
   * As the launcher sets the heap. With -Xbatch no compilation is under way unseen between turns.
   */
  private static final String FORK_OPTIONS = "-XX:+UseSerialGC -Xms256m -Xmn80m -Xbatch";

  private final String title;
  private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final Path log = Files.createTempFile("temhorn-jmh", ".log");
  private final Process jmh;
  private final CompletableFuture<Void> ended;
  private @Nullable Socket turns;

  /** Starts to warm up, and returns at once. */
  Fork(Revision revision, Microbenchmark workload, Duration turn) throws IOException {
    title = workload.label() + " of " + revision.name();
    List<String> command = Programs.java();
    command.addAll(List.of(HOST_OPTIONS.split(" ")));
    command.addAll(List.of("-cp", revision.suiteClassPath(), "org.openjdk.jmh.Main"));
    command.add("^" + Pattern.quote(workload.method()) + "$");
    command.addAll(List.of(JMH_OPTIONS.split(" ")));
    command.addAll(List.of("-r", turn.toMillis() + "ms"));
    workload
        .parameters()
        .forEach((name, value) -> command.addAll(List.of("-p", name + "=" + value)));
    String port = "-D" + TurnTaker.PORT + "=" + door.getLocalPort();
    command.addAll(List.of("-prof", TurnTaker.class.getName(), "-jvmArgs"));
    command.add(String.join(" ", String.join(" ", Programs.JVM_OPTIONS), FORK_OPTIONS, port));
    jmh =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    ended = jmh.onExit().thenRun(this::closeDoor);
  }

  void awaitWarmth() throws IOException {
    try {
      turns = door.accept();
      turns.setTcpNoDelay(true);
    } catch (IOException gone) {
      throw failure(gone);
    }
  }

  /** Runs one iteration, and returns its seconds per operation. */
  double takeTurn() throws IOException {
    Socket socket = Objects.requireNonNull(turns);
    try {
      socket.getOutputStream().write(1);
      return 1 / new DataInputStream(socket.getInputStream()).readDouble();
    } catch (IOException gone) {
      throw failure(gone);
    }
  }

  @Override
  public void close() throws IOException {
    if (turns == null) {
      jmh.descendants().forEach(ProcessHandle::destroy);
      jmh.destroy();
    } else {
      turns.close();
    }
    ended.join();
    Files.delete(log);
  }

  private IOException failure(IOException cause) throws IOException {
    jmh.onExit().completeOnTimeout(jmh, 5, TimeUnit.SECONDS).join();
    return new IOException(title + " failed:\n" + Files.readString(log), cause);
  }

  private void closeDoor() {
    try {
      door.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
