package org.temhorn.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.ConnectorType;

/**
 * Joins a page's data, the charting library, the styles and the scripts into one file. Users' text
 * travels only in the data, and the scripts put it only into text nodes.
 */
final class HtmlPage {
  /** Data for the scripts goes before this tag. */
  static final String SCRIPTS_START = "<script type=\"module\">\n";

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final List<String> STYLES = List.of("page.css", "figures.css");
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      <title>temhorn</title>
      """;

  private HtmlPage() {}

  /** Starts a page's data with what every page shows. */
  static PageData data(String title, double portImpedance, List<String> notes) {
    PageData data = new PageData();
    data.key("title").text(title).key("ohms").number(portImpedance, 3).key("notes").texts(notes);
    return data.key("figures")
        .objects(
            List.of(Figure.values()),
            figure -> {
              data.key("key").text(figure.key()).key("unit").text(figure.unit().symbol());
              data.key("higherIsBetter").flag(figure.higherIsBetter());
              data.key("geometric").flag(figure.source() == Figure.Source.GEOMETRY);
            });
  }

  /** Names the connector for the page's notes, which otherwise describe an ideal port. */
  static void connector(PageData data, ConnectorType type) {
    data.key("connectorType").text(type.key());
  }

  /** The HTML of the page that this module draws from this data. */
  static String render(String module, PageData data, String... ownStyles) {
    StringBuilder html = new StringBuilder(HEAD).append("<style>\n");
    for (List<String> styles : List.of(STYLES, List.of(ownStyles))) {
      for (String style : styles) {
        html.append(resource(style));
      }
    }
    html.append("</style>\n<style id=\"print-style\" media=\"print\">\n")
        .append(resource("print.css"))
        .append("</style>\n</head>\n<body>\n<main></main>\n")
        .append("<noscript>This page draws its charts with JavaScript.</noscript>\n")
        .append("<script type=\"application/json\" id=\"data\">")
        .append(data.finish())
        .append("</script>\n")
        .append(SCRIPTS_START);
    inline(module, new HashSet<>(), html);
    // A module runs once the page is parsed, and so after the library that follows it.
    return String.join(
        "", html, "</script>\n<script>", resource(ECHARTS), "</script>\n</body>\n</html>\n");
  }

  /**
   * Appends a module after those that it imports, each once. They end up in one scope, so no two
   * may declare the same name.
   */
  private static void inline(String module, Set<String> done, StringBuilder html) {
    if (!done.add(module)) {
      return;
    }
    String source = resource(module);
    int body = 0;
    for (int at = source.indexOf("\nimport "); at >= 0; at = source.indexOf("\nimport ", body)) {
      int name = source.indexOf("\"./", at) + "\"./".length();
      int end = source.indexOf("\";", name);
      inline(source.substring(name, end), done, html);
      body = end + "\";".length();
    }
    html.append(source, body, source.length());
  }

  private static String resource(String name) {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the program's jar lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
