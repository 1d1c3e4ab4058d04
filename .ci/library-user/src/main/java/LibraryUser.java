import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** Designs a horn with nothing but the installed libraries. */
public final class LibraryUser {
  private LibraryUser() {}

  public static void main(String[] args) {
    Spec spec =
        Spec.forBand(new Band(4e9, 6e9))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(8))
            .minimize(Figure.LENGTH)
            .population(40)
            .generations(10)
            .build();
    Candidate best = Designer.of(spec).design().candidates().get(0);
    System.out.println("meets the spec: " + best.meetsSpec());
  }
}
