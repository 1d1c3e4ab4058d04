package org.temhorn.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table that a command wrote, by column. */
record CsvFile(List<CSVRecord> rows) {
  static CsvFile read(Path file) throws IOException {
    return new CsvFile(
        CSVParser.parse(Files.readString(file), CSVFormat.RFC4180.builder().setHeader().get())
            .getRecords());
  }

  List<String> cells(String column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  List<Double> numbers(String column) {
    return cells(column).stream().map(Double::valueOf).toList();
  }
}
