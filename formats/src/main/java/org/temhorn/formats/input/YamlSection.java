package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The keys of a YAML mapping, matched to those that it may have. Others are noted as mistakes. */
final class YamlSection {
  private final YamlEntry owner;
  private final List<String> keys;
  private final Map<String, YamlEntry> entries = new LinkedHashMap<>();

  /** Keys that were probably meant by a misspelt one, and so are not reported missing as well. */
  private final Set<String> misspelt = new HashSet<>();

  private final Set<Node> merged = Collections.newSetFromMap(new IdentityHashMap<>());

  YamlSection(YamlEntry owner, List<String> keys) {
    this.owner = owner;
    this.keys = keys;
    if (owner.node() instanceof MappingNode mapping) {
      collect(mapping);
    } else if (!YamlEntry.isBlank(owner.node())) {
      owner.reject("the keys " + Words.either(keys));
      misspelt.addAll(keys);
    }
  }

  Optional<YamlEntry> get(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  Optional<YamlEntry> require(String key, String expected) {
    if (!mentions(key)) {
      owner.file().mistakes().add(owner.line(), pathOf(key), "missing; expected " + expected);
    }
    return get(key);
  }

  /** Whether the key is there, even if misspelt. */
  boolean mentions(String key) {
    return entries.containsKey(key) || misspelt.contains(key);
  }

  Optional<Double> one(String key, QuantityReader quantity) {
    return get(key).flatMap(entry -> entry.one(quantity));
  }

  /** In the order of the file. */
  Map<String, YamlEntry> entries() {
    return entries;
  }

  private void collect(MappingNode mapping) {
    if (!merged.add(mapping)) {
      return;
    }
    Map<String, YamlEntry> own = new LinkedHashMap<>();
    List<YamlEntry> merges = new ArrayList<>();
    for (NodeTuple pair : withDecimalCommas(mapping.getValue())) {
      int line = pair.getKeyNode().getStartMark().getLine() + 1;
      if (!(pair.getKeyNode() instanceof ScalarNode key)) {
        new YamlEntry(owner.file(), owner.path(), line, pair.getKeyNode()).reject("a key");
      } else if (key.getTag().equals(Tag.MERGE)) {
        merges.addAll(new YamlEntry(owner.file(), pathOf("<<"), line, pair.getValueNode()).items());
      } else {
        add(own, key, line, pair.getValueNode());
      }
    }
    own.forEach(entries::putIfAbsent);
    for (YamlEntry merge : merges) {
      if (merge.node() instanceof MappingNode more) {
        collect(more);
      } else {
        merge.reject("keys and values to merge");
      }
    }
  }

  private void add(Map<String, YamlEntry> own, ScalarNode key, int line, Node value) {
    String typed = key.getValue();
    for (String known : keys) {
      if (Words.same(typed, known)) {
        YamlEntry entry = new YamlEntry(owner.file(), pathOf(known), line, value);
        YamlEntry first = own.putIfAbsent(known, entry);
        if (first != null) {
          entry.complain(
              "duplicate key; expected it once, and line " + first.line() + " has it already");
        }
        return;
      }
    }
    if (Words.same(typed, "seed") || Words.same(typed, "threads")) {
      String advice = "expected it on the command line, as --" + Words.skeleton(typed);
      owner.file().mistakes().add(line, pathOf(Words.shortened(typed)), "unknown key; " + advice);
      return;
    }
    Optional<String> nearest = Words.nearest(typed, keys);
    nearest.ifPresent(misspelt::add);
    List<String> homes = owner.file().homesOf(typed);
    String advice =
        homes.isEmpty()
            ? nearest
                .map(name -> "did you mean '" + name + "'?")
                .orElse("expected " + Words.either(keys))
            : "expected it under " + Words.either(homes);
    owner.file().mistakes().add(line, pathOf(Words.shortened(typed)), "unknown key; " + advice);
  }

  /** To YAML, {gap: 1,6 mm} is a gap of 1 and a key "6 mm" with no value. */
  private static List<NodeTuple> withDecimalCommas(List<NodeTuple> pairs) {
    List<NodeTuple> mended = new ArrayList<>();
    for (NodeTuple typed : pairs) {
      NodeTuple pair = splitAtColon(typed);
      int last = mended.size() - 1;
      if (last >= 0
          && YamlEntry.isBlank(pair.getValueNode())
          && YamlEntry.splitsNumber(mended.get(last).getValueNode(), pair.getKeyNode())
          && mended.get(last).getValueNode() instanceof ScalarNode before
          && pair.getKeyNode() instanceof ScalarNode after) {
        String whole = before.getValue() + "," + after.getValue();
        mended.set(last, new NodeTuple(mended.get(last).getKeyNode(), withText(after, whole)));
      } else {
        mended.add(pair);
      }
    }
    return mended;
  }

  /** To YAML, {min:10 dB} is one long key with no value. */
  private static NodeTuple splitAtColon(NodeTuple pair) {
    if (pair.getKeyNode() instanceof ScalarNode key && YamlEntry.isBlank(pair.getValueNode())) {
      String[] parts = key.getValue().split(":", 2);
      if (parts.length == 2 && !parts[0].isEmpty() && Character.isLetter(parts[0].charAt(0))) {
        return new NodeTuple(withText(key, parts[0]), withText(key, parts[1]));
      }
    }
    return pair;
  }

  private static ScalarNode withText(ScalarNode place, String text) {
    return new ScalarNode(
        Tag.STR, text, place.getStartMark(), place.getEndMark(), place.getScalarStyle());
  }

  private String pathOf(String key) {
    return owner.path().isEmpty() ? key : owner.path() + "." + key;
  }
}
