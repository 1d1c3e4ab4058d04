package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.Map;

/** What {@code analyze} or {@code sweep} prints and writes. */
public interface Report {
  /** Each file's text by its name. */
  Map<String, String> files();

  void print(PrintWriter out);
}
