package org.temhorn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Gives the libraries a home folder for their caches. A user with no passwd entry, as under {@code
 * docker --user}, has none: Java calls it "?", which is a path into the current folder.
 */
final class HomeFolder {
  private HomeFolder() {}

  static void ensure() {
    if ("?".equals(System.getProperty("user.home"))) {
      Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
      System.setProperty(
          "user.home", choose(System.getenv().getOrDefault("HOME", ""), temporary).toString());
    }
  }

  /** $HOME if it takes files, or else a folder of this user's alone among the temporary ones. */
  static Path choose(String home, Path temporary) {
    if (home.startsWith("/")
        && Files.isDirectory(Path.of(home))
        && Files.isWritable(Path.of(home))) {
      return Path.of(home);
    }
    try {
      Path fresh = Files.createTempDirectory(temporary, "temhorn-");
      Object user = Files.getAttribute(fresh, "unix:uid");
      Path lasting = temporary.resolve("temhorn-" + user);
      if (!Files.exists(lasting, LinkOption.NOFOLLOW_LINKS)) {
        return Files.move(fresh, lasting, StandardCopyOption.ATOMIC_MOVE);
      }
      // Native code is loaded from it, so nobody else may have made it or be able to write to it.
      if (!Files.getAttribute(lasting, "unix:uid", LinkOption.NOFOLLOW_LINKS).equals(user)
          || !Files.getPosixFilePermissions(lasting, LinkOption.NOFOLLOW_LINKS)
              .equals(PosixFilePermissions.fromString("rwx------"))) {
        return fresh;
      }
      Files.delete(fresh);
      return lasting;
    } catch (IOException noTemporaryFolder) {
      // Nothing can be made under this, so the solver falls back to Java, with its warning.
      return Path.of("/dev/null");
    }
  }
}
