package org.temhorn.formats.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  @Test
  void numbersHaveAPointInEveryLocaleAndNaNIsEmpty() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      CsvTable table = new CsvTable("a", "b", "c", "d", "e", "f");
      table.row(1234.5, Double.NaN, 0.1 + 0.2, -0.0, 1e-5, true);
      assertThat(table.text()).isEqualTo("a,b,c,d,e,f\n1234.5,,0.3,0,0.00001,true\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1"})
  void textThatStartsLikeAFormulaIsMarkedAsText(String text) {
    assertThat(new CsvTable("n", "name").row(-1, text).text()).endsWith("\n-1,'" + text + "\n");
  }

  @Test
  void aSpreadsheetThatSplitsAtSemicolonsFindsNoFormulaEither() {
    assertThat(new CsvTable("name").row("a-b;=1").text()).isEqualTo("name\na-b;'=1\n");
  }
}
