package org.temhorn.formats.store;

import java.io.IOException;

/** One change to the disk. */
interface FileOperation {
  void run() throws IOException;
}
