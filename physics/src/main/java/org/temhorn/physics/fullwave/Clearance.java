package org.temhorn.physics.fullwave;

import java.util.Locale;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;

/** Refuses a field point or a second horn that lies within plastic ahead of the aperture. */
final class Clearance {
  private Clearance() {}

  static void requireForField(Assembly horn, double distance) {
    if (overhang(horn) > 0 && distance <= overhang(horn)) {
      throw refusal("the field is asked for %.4g mm beyond the aperture", distance, overhang(horn));
    }
  }

  static void requireForLink(Assembly one, Assembly other, double distance) {
    double both = overhang(one) + overhang(other);
    if (distance <= both) {
      throw refusal("the apertures of the link lie %.4g mm apart", distance, both);
    }
  }

  /** How far the bodies reach beyond the plates' largest z; 0 if they do not. */
  private static double overhang(Assembly horn) {
    double aperture = horn.apertureZ();
    return horn.lofts().stream()
        .flatMap(loft -> loft.sections().stream())
        .flatMap(section -> section.corners().stream())
        .mapToDouble(corner -> corner.z() - aperture)
        .reduce(0, Math::max);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static ImpossibleAssemblyException refusal(String asked, double distance, double taken) {
    return new ImpossibleAssemblyException(
        String.format(
            Locale.ROOT,
            asked + ", but plastic takes up %.4g mm of that way",
            1e3 * distance,
            1e3 * taken));
  }
}
