package org.temhorn.optimizer.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.temhorn.optimizer.internal.space.RowSpace;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Fabrication;
import org.temhorn.optimizer.spec.LaunchSpace;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.PlateOptions;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Material;

/**
 * Ties a checkpoint to the run that filled it. Each part of the spec has its own checksum, so that
 * a refusal can name what differs. Saved checkpoints depend on these names and this order.
 */
public final class Fingerprint {
  private static final String PREFIX = "origin/";

  /**
   * Version 1 has no such entry. Its generations hold the same genes and go on as they are, and its
   * full-wave steps are done again.
   */
  private static final String VERSION_ENTRY = "version";

  private static final int VERSION = 2;

  private final Map<String, CRC32> parts = new LinkedHashMap<>();

  public Fingerprint(AssemblySpec whole, long seed, boolean verify, int maxUnknowns) {
    Spec spec = whole.spec();
    add("name", spec.name());
    add("band", spec.band().low(), spec.band().high());
    add("feed", spec.portImpedance());
    spec.feed().stations().forEach(at -> add("feed", at.z(), at.gap(), at.width()));
    add("require", spec.requirements().size());
    for (Requirement required : spec.requirements()) {
      add("require", required.figure().key());
      add("require", required.limit().low(), required.limit().high());
      add("require", required.band().low(), required.band().high());
    }
    SearchSpace search = spec.search();
    add("search", search.length().low(), search.length().high());
    add("search", search.flareAngle().low(), search.flareAngle().high());
    add("search", search.population(), search.generations());
    add("search", search.model().key());
    search.tapers().forEach(family -> add("search", family.key()));
    add("objectives", spec.objectives().size());
    for (Objective objective : spec.objectives()) {
      add("objectives", objective.direction().key() + " " + objective.figure().key());
      add("objectives", objective.band().low(), objective.band().high());
    }
    add("seed", Long.toString(seed));
    add("verification", verify ? "on" : "off");
    add("limit on unknowns", verify ? maxUnknowns : 0);
    addAsBuilt(whole);
  }

  /** Only what differs from a plain horn at an ideal port, whose sums are those of version 1. */
  private void addAsBuilt(AssemblySpec spec) {
    if (spec.launch().isPresent()) {
      LaunchSpace launch = spec.launch().get();
      Connector connector = launch.connector();
      add("feed", connector.type().key());
      launch.mounts().forEach(mount -> add("feed", mount.key()));
      add("feed", connector.pinDiameter(), connector.dielectricDiameter());
      add("feed", connector.bodyDiameter(), connector.flange(), connector.cable());
      add("feed", launch.gap().low(), launch.gap().high(), launch.longestFeed());
    }
    PlateOptions plates = spec.plates();
    if (!plates.equals(PlateOptions.PLAIN)) {
      plates.layouts().forEach(layout -> add("search", layout.key()));
      plates.edges().forEach(edge -> add("search", edge.key()));
      add("search", plates.loading().low(), plates.loading().high());
    }
    for (Condition condition : spec.conditions()) {
      condition.distance().ifPresent(distance -> add("require", distance));
      condition.beyond().ifPresent(angle -> add("require", angle));
      if (condition.isGuard()) {
        add("require", "guard");
      }
    }
    if (spec.guardsShoulders()) {
      add("require", "shoulder");
    }
    spec.aims().forEach(aim -> aim.distance().ifPresent(distance -> add("objectives", distance)));
    spec.aims().forEach(aim -> aim.beyond().ifPresent(angle -> add("objectives", angle)));
    // A spec that does not name the shape guard keeps the sum that it had before there was one.
    if (spec.guardsShape() != spec.launch().isPresent()) {
      add("require", "shape");
    }
    spec.within().ifPresent(distance -> add("search", distance));
    add("build", spec.build().gap(), spec.build().cut(), spec.build().bend());
    addFabrication(spec.fabrication(), spec.build());
  }

  /** Nothing for thin plates in air. The metal and the kerf change no horn. */
  private void addFabrication(Fabrication fabrication, Tolerances build) {
    if (build.profile() + build.permittivity() + build.film() > 0) {
      add("build", build.profile(), build.permittivity(), build.film());
    }
    fabrication
        .method()
        .ifPresent(
            method -> {
              add("build", method.kind().key());
              add(
                  "build",
                  method.thickness(),
                  method.plastic().permittivity(),
                  method.plastic().lossTangent());
            });
    if (!fabrication.isBare()) {
      for (Optional<Material> lens : fabrication.lenses()) {
        add(
            "search",
            lens.map(Material::permittivity).orElse(0.0),
            lens.map(Material::lossTangent).orElse(0.0));
      }
    }
  }

  /**
   * A checkpoint from before there were starting horns has no such part, and is not asked for it.
   */
  public Fingerprint startingFrom(Optional<Assembly> horn) {
    add("start", horn.map(RowSpace::numbersOf).orElse(new double[] {0}));
    return this;
  }

  /** Marks an empty checkpoint as this run's, and refuses one that is another's. */
  public void claim(Checkpoint checkpoint) {
    if (checkpoint
        .get(VERSION_ENTRY)
        .filter(saved -> saved.length != 1 || saved[0] > VERSION)
        .isPresent()) {
      throw new CheckpointMismatchException(List.of("the version of temhorn"));
    }
    List<String> differences = new ArrayList<>();
    parts.forEach(
        (part, sum) -> {
          Optional<double[]> saved = checkpoint.get(PREFIX + part);
          if (saved.isPresent() && !Arrays.equals(saved.get(), entry(sum))) {
            differences.add(part);
          }
        });
    // Version 1 had a lower limit by default, and none of its solutions are kept.
    if (differences.contains("verification") || checkpoint.get(VERSION_ENTRY).isEmpty()) {
      differences.remove("limit on unknowns");
    }
    if (!differences.isEmpty()) {
      throw new CheckpointMismatchException(differences);
    }
    parts.forEach((part, sum) -> checkpoint.put(PREFIX + part, entry(sum)));
    checkpoint.put(VERSION_ENTRY, new double[] {VERSION});
  }

  private static double[] entry(CRC32 sum) {
    return new double[] {(double) sum.getValue()};
  }

  private void add(String part, String text) {
    sum(part).update(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Single precision, so that 3.1 GHz and 3100 MHz are one value. */
  private void add(String part, double... values) {
    for (double value : values) {
      sum(part).update(ByteBuffer.allocate(Float.BYTES).putFloat((float) value).array());
    }
  }

  private CRC32 sum(String part) {
    return parts.computeIfAbsent(part, unused -> new CRC32());
  }
}
