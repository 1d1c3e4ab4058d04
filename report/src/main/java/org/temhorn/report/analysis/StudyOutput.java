package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.report.page.AnalysisPage;
import org.temhorn.report.page.PageData;

/** What the studies of one horn add to the screen, the files and the page. */
public final class StudyOutput {
  /** The response at the frequencies of the sweep alone, which are the rows of the columns. */
  final AssemblyResponse swept;

  final List<BeamColumn> columns = new ArrayList<>();
  final List<Consumer<PrintWriter>> paragraphs = new ArrayList<>();
  final List<AnalysisPage.Measured> measured = new ArrayList<>();
  final Map<String, String> files = new LinkedHashMap<>();

  /** Sentences for the page's summary. */
  final List<String> notes = new ArrayList<>();

  /** Each writes its keys of figures.json. */
  final List<Consumer<PageData>> figures = new ArrayList<>();

  /** Each writes its keys of the page's data. */
  final List<Consumer<PageData>> plots = new ArrayList<>();

  private StudyOutput(AssemblyResponse swept) {
    this.swept = swept;
  }

  static StudyOutput of(List<Study> studies, AssemblyResponse response, AssemblyResponse swept) {
    StudyOutput output = new StudyOutput(swept);
    studies.forEach(study -> study.report(response, output));
    return output;
  }
}
