package org.temhorn.report.analysis;

import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.CurrentFacet;
import org.temhorn.physics.response.SurfaceCurrents;
import org.temhorn.report.page.CurrentPictures;

/** The surface current at a few frequencies, for the page to draw. */
public final class CurrentStudy implements Study {
  private final List<Double> drawn;
  private final NavigableMap<Double, List<CurrentFacet>> facets = new ConcurrentSkipListMap<>();

  /**
   * @param drawn frequencies of the sweep or of its cuts
   */
  public CurrentStudy(List<Double> drawn) {
    this.drawn = drawn;
  }

  @Override
  public void observe(SurfaceCurrents currents) {
    if (drawn.contains(currents.frequency())) {
      facets.put(currents.frequency(), currents.facets());
    }
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    if (!facets.isEmpty()) {
      output.plots.add(data -> CurrentPictures.write(data, facets));
    }
  }
}
