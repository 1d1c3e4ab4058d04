package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;

/**
 * A user's horn against a spec, as figures.json states it.
 *
 * @param name the horn's, which is the user's text
 */
public record CheckedHorn(String name, AssemblySpec spec, AssemblyCandidate candidate) {
  public static final String FILE = "figures.json";

  private static final int VERSION = 1;

  /** A sentence, if the horn lacks the connector that the spec names. */
  public Optional<String> wrongConnector() {
    Optional<ConnectorType> fitted = candidate.assembly().connector().map(Connector::type);
    return spec.launch()
        .map(launch -> launch.connector().type())
        .filter(wanted -> !fitted.equals(Optional.of(wanted)))
        .map(
            wanted ->
                "The spec asks for an %s connector, and the horn has %s. Give its file 'connector: %s'."
                    .formatted(
                        wanted, fitted.map(type -> "an " + type).orElse("none"), wanted.key()));
  }

  public boolean meetsSpec() {
    return candidate.meetsSpec() && wrongConnector().isEmpty();
  }

  public String json() {
    return Json.text(tree());
  }

  /** For its build files. It keeps the assembly as it was read, which the stored form rounds. */
  public ExportedHorn exported() {
    JsonField stored = new JsonField(FILE, "", tree());
    return ExportedHorn.of(name, candidate.assembly(), spec, Assessment.read(stored))
        .completedBy(candidate.response().orElseThrow());
  }

  private ObjectNode tree() {
    ObjectNode node = Json.object().put("format_version", VERSION).put("name", name);
    node.set("spec", SpecJson.tree(spec));
    node.set("notes", Json.texts(wrongConnector().stream().toList()));
    node.setAll(CandidateJson.solvedTree(spec, candidate));
    return node.put("meets_spec", meetsSpec()).without("parameters");
  }
}
