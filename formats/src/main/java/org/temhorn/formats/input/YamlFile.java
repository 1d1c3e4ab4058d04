package org.temhorn.formats.input;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.temhorn.formats.text.TextFile;
import org.temhorn.formats.text.Typography;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML file as a tree of text with line numbers. Nothing is bound to a type here, because YAML's
 * own rules would read 010 as 8 and "no" as false, and let the last of two equal keys win.
 */
final class YamlFile {
  private static final int MOST_MEGABYTES = 1;
  private static final int MOST_NESTING = 20;
  private static final int MOST_ALIASES = 100;
  private static final int FORMAT_VERSION = 1;

  /** A spec copied from a web page may bring it along. */
  private static final Pattern MARKDOWN_FENCE = Pattern.compile("(?m)^```\\w*+ *+$");

  /** As in "band: [3, 8] GHz", which YAML does not allow. */
  private static final Pattern UNIT_AFTER_LIST =
      Pattern.compile("(?m)(: ++\\[[-+\\d.,; ]++)] *+([\\p{L}°]++)(?= *+(?:$|[,}#]))");

  /** A name is free text, in which a full-width quote, colon or # must not turn into syntax. */
  private static final Pattern NAME =
      Pattern.compile("(?im)^ *+[\"']?name[\"']? *+[:\uFF1A] ++(.*)");

  private final Mistakes mistakes;
  private final boolean isCodePage;
  private final String text;
  private final Map<String, List<String>> layout;

  /** The layout gives each section's keys, to tell where a misplaced key belongs. */
  YamlFile(Path file, Map<String, List<String>> layout) {
    this.layout = layout;
    TextFile decoded = TextFile.load(file, MOST_MEGABYTES);
    mistakes = new Mistakes(file, decoded.isCodePage());
    isCodePage = decoded.isCodePage();
    String unfenced = MARKDOWN_FENCE.matcher(decoded.text()).replaceAll("");
    text = UNIT_AFTER_LIST.matcher(withoutTabs(unfenced)).replaceAll("$1 $2]");
  }

  Mistakes mistakes() {
    return mistakes;
  }

  boolean isCodePage() {
    return isCodePage;
  }

  /** The top level, which may hold {@code format_version} beside the keys given. */
  YamlSection root(List<String> keys, String example) {
    return root(keys, example, FORMAT_VERSION);
  }

  /** The same for a format that has reached a later version. */
  YamlSection root(List<String> keys, String example, int newestVersion) {
    YamlEntry root =
        new YamlEntry(
            this,
            "",
            1,
            compose()
                .orElseThrow(
                    () ->
                        mistakes.fatal(
                            1, "the file is empty; expected keys such as '" + example + "'")));
    if (!root.isSection()) {
      root.reject("keys such as '" + example + "', with a space after each colon");
      mistakes.throwIfAny();
    }
    YamlSection top =
        root.section(Stream.concat(keys.stream(), Stream.of("format_version")).toList());
    top.get("format_version").ifPresent(entry -> checkVersion(entry, newestVersion));
    return top;
  }

  /** The sections that have a key of this name. */
  List<String> homesOf(String typed) {
    return layout.entrySet().stream()
        .filter(section -> section.getValue().stream().anyMatch(key -> Words.same(key, typed)))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** A scalar with its typographic dashes, which were made plain for the parser. */
  String asTyped(ScalarNode scalar) {
    int start = text.offsetByCodePoints(0, scalar.getStartMark().getIndex());
    String typed =
        text.substring(start, text.offsetByCodePoints(0, scalar.getEndMark().getIndex()));
    int at = Typography.plainSigns(typed).indexOf(scalar.getValue());
    return at < 0 ? scalar.getValue() : typed.substring(at, at + scalar.getValue().length());
  }

  private static void checkVersion(YamlEntry entry, int newest) {
    int version = entry.read(value -> QuantityReader.count(value, 1, 1000)).orElse(newest);
    if (version > newest) {
      entry.complain("expected " + newest + ", found " + version + ", which needs a newer temhorn");
    }
  }

  private Optional<Node> compose() {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MOST_NESTING);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    StreamReader reader = new StreamReader(new StringReader(withPlainSigns()));
    Composer composer = new Composer(new ParserImpl(reader, options), new Resolver(), options);
    Optional<Node> document = Optional.empty();
    try {
      while (composer.checkNode()) {
        Node next = composer.getNode();
        if (YamlEntry.isBlank(next)) {
          continue;
        }
        if (document.isPresent()) {
          mistakes.add(
              next.getStartMark().getLine() + 1,
              "",
              "expected one document, found a second after '---'");
          break;
        }
        document = Optional.of(next);
      }
    } catch (MarkedYAMLException e) {
      throw mistakes.fatal(lineOf(e), "not valid YAML: " + explain(e));
    } catch (ReaderException e) {
      int before = Math.max(0, text.indexOf(e.getCodePoint()));
      throw mistakes.fatal(
          1 + (int) text.chars().limit(before).filter(c -> c == '\n').count(),
          "expected text, found the control character U+%04X".formatted(e.getCodePoint()));
    } catch (IllegalArgumentException e) {
      throw mistakes.fatal(
          reader.getLine() + 1, "not valid YAML: an escape or a tag names no character");
    } catch (YAMLException e) {
      throw mistakes.fatal(
          reader.getLine() + 1,
          "expected at most %d levels of nesting and %d aliases: %s"
              .formatted(MOST_NESTING, MOST_ALIASES, e.getMessage()));
    }
    return document;
  }

  private String withPlainSigns() {
    StringBuilder plain = new StringBuilder(Typography.plainSigns(text));
    NAME.matcher(text)
        .results()
        .forEach(name -> plain.replace(name.start(1), name.end(1), name.group(1)));
    return plain.toString();
  }

  /** What was left open is to blame, and not the place where the parser gave up. */
  private static int lineOf(MarkedYAMLException e) {
    String context = String.valueOf(e.getContext());
    boolean leftOpen = context.contains("flow") || context.contains("scanning");
    Mark mark = leftOpen && e.getContextMark() != null ? e.getContextMark() : e.getProblemMark();
    return mark == null ? 1 : mark.getLine() + 1;
  }

  private String explain(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    String advice = "";
    if (problem.contains("mapping values are not allowed")) {
      advice =
          "; check the indentation and the space after each colon, and put quotes around text that holds a colon";
    } else if (context.contains("simple key")) {
      advice = "; expected 'key: value', with a space after the colon";
    } else if (context.contains("block scalar")) {
      advice = "; a value cannot start with > or |, and a limit is written {min: ...}";
    } else if (context.contains("block")) {
      advice = "; check the indentation";
    } else if (context.contains("flow")) {
      advice = "; check that each { and [ is closed";
    }
    String line = text.lines().skip(lineOf(e) - 1L).findFirst().orElse("");
    return Words.shortened(problem) + (line.isBlank() ? "" : ", in " + Words.quoted(line)) + advice;
  }

  /** YAML forbids tabs, yet they are unambiguous unless spaces indent other lines. */
  private String withoutTabs(String original) {
    if (original.indexOf('\t') < 0) {
      return original;
    }
    List<String> lines = original.lines().toList();
    int tabbed = 0;
    boolean spaced = false;
    for (int i = 0; i < lines.size(); i++) {
      String content = lines.get(i).stripLeading();
      if (!content.isEmpty() && !content.startsWith("#")) {
        String indent = lines.get(i).substring(0, lines.get(i).length() - content.length());
        tabbed = tabbed == 0 && indent.contains("\t") ? i + 1 : tabbed;
        spaced |= indent.startsWith(" ");
      }
    }
    if (tabbed > 0 && spaced) {
      throw mistakes.fatal(
          tabbed, "expected spaces, as on other lines, found a tab in the indentation");
    }
    return original.replace("\t", "  ");
  }
}
