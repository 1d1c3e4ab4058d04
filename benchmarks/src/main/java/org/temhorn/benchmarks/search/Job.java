package org.temhorn.benchmarks.search;

import static org.temhorn.physics.figure.Figure.BACK_LOBE;
import static org.temhorn.physics.figure.Figure.BEAMWIDTH_H;
import static org.temhorn.physics.figure.Figure.DIRECTIVITY;
import static org.temhorn.physics.figure.Figure.HEIGHT;
import static org.temhorn.physics.figure.Figure.LENGTH;
import static org.temhorn.physics.figure.Figure.REALIZED_GAIN;
import static org.temhorn.physics.figure.Figure.RETURN_LOSS;
import static org.temhorn.physics.figure.Figure.WIDTH;

import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.response.Band;

/** The benchmarks' problems: four objectives, in three bands, on three ideal ports. */
enum Job {
  /** The shortest UWB horn with a 40° beam at 7 GHz. */
  SHORTEST {
    @Override
    SpecBuilder spec() {
      Limit beam = new Limit.Near(Math.toRadians(40), Math.toRadians(4));
      SpecBuilder spec =
          uwb(new Range(0.03, 0.15))
              .require(RETURN_LOSS, new Limit.AtLeast(10))
              .require(BACK_LOBE, new Limit.AtMost(-12))
              .require(new Requirement(BEAMWIDTH_H, beam, Band.at(7e9)));
      return boxed(spec, 0.13).minimize(LENGTH).maximize(RETURN_LOSS);
    }
  },

  /** The best UWB match from a 100 mm cube. */
  MATCH {
    @Override
    SpecBuilder spec() {
      return boxed(uwb(new Range(0.04, 0.1)), 0.1).maximize(RETURN_LOSS);
    }
  },

  GAIN {
    @Override
    SpecBuilder spec() {
      SpecBuilder spec =
          Spec.forBand(new Band(1e9, 3e9))
              .impedance(100)
              .length(new Range(0.1, 0.25))
              .require(RETURN_LOSS, new Limit.AtLeast(12));
      return boxed(spec, 0.25).maximize(REALIZED_GAIN);
    }
  },

  BACK {
    @Override
    SpecBuilder spec() {
      SpecBuilder spec =
          Spec.forBand(new Band(8e9, 18e9))
              .length(new Range(0.02, 0.045))
              .require(RETURN_LOSS, new Limit.AtLeast(14))
              .require(DIRECTIVITY, new Limit.AtLeast(9));
      return boxed(spec, 0.045).minimize(BACK_LOBE);
    }
  };

  abstract SpecBuilder spec();

  private static SpecBuilder uwb(Range length) {
    return Spec.forBand(new Band(3.1e9, 10.6e9))
        .feedGap(1.6e-3)
        .feedLength(0.01)
        .length(length)
        .flareAngle(new Range(Math.toRadians(15), Math.toRadians(80)));
  }

  private static SpecBuilder boxed(SpecBuilder spec, double side) {
    return spec.require(WIDTH, new Limit.AtMost(side)).require(HEIGHT, new Limit.AtMost(side));
  }
}
