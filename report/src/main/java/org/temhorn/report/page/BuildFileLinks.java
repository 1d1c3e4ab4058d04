package org.temhorn.report.page;

import java.util.Collection;
import java.util.List;

/** Tells an explorer which build files lie beside it, as a page cannot look for files itself. */
public final class BuildFileLinks {
  private static final String ELEMENT_START =
      "<script type=\"application/json\" class=\"build-files\">";
  private static final String ELEMENT_END = "</script>\n";

  private BuildFileLinks() {}

  /**
   * The explorer's HTML with links to these files, in place of any earlier ones in that folder.
   *
   * @param folder beside the page, named after its horn, as in {@code rank-01} or {@code front-12}
   */
  public static String add(String html, String folder, Collection<String> files) {
    int place = html.indexOf(HtmlPage.SCRIPTS_START);
    // A page of an earlier release has no script that would show the links.
    if (place < 0 || !html.contains("script.build-files")) {
      return html;
    }
    String json =
        new PageData().key("folder").text(folder).key("files").texts(List.copyOf(files)).finish();
    String sameFolder = ELEMENT_START + json.substring(0, json.indexOf("\"files\":"));
    int earlier = html.indexOf(sameFolder);
    int start = earlier < 0 ? place : earlier;
    int end = earlier < 0 ? place : html.indexOf(ELEMENT_END, earlier) + ELEMENT_END.length();
    return html.substring(0, start) + ELEMENT_START + json + ELEMENT_END + html.substring(end);
  }
}
