package org.temhorn.cli.store;

import java.io.IOException;

/** One change to the disk. */
interface FileOperation {
  void run() throws IOException;
}
