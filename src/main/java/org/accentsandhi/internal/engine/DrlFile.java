package org.accentsandhi.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.accentsandhi.RuleException;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.drools.io.ByteArrayResource;
import org.kie.api.io.Resource;

/** Parses a rule file and reads what its rules say about themselves. */
final class DrlFile {
  private static final String DEFAULT_PACKAGE = "defaultpkg";

  private final RuleSource source;
  private final List<MatchResult> tokens;

  DrlFile(RuleSource source) {
    this.source = source;
    this.tokens = DrlText.tokens(source.text());
  }

  List<MatchResult> tokens() {
    return tokens;
  }

  List<MatchResult> body(RuleDescr rule) {
    return DrlText.body(tokens, rule.getStartCharacter(), rule.getEndCharacter());
  }

  /** Returns a new tree each time, because code generation alters the one it is given. */
  PackageDescr parse() {
    Resource resource = new ByteArrayResource(source.text().getBytes(UTF_8), UTF_8.name());
    resource.setSourcePath("rules.drl");
    DrlParser parser = new DrlParser();
    PackageDescr tree;
    try {
      tree = parser.parse(resource, new StringReader(source.text()));
    } catch (DroolsParserException e) {
      if (parser.hasErrors()) {
        throw syntaxError(parser.getErrors().get(0));
      }
      throw new RuleException(source.file(), 1, "syntax error: " + e.getMessage());
    }
    if (parser.hasErrors()) {
      throw syntaxError(parser.getErrors().get(0));
    }
    if (tree.getNamespace() == null || tree.getNamespace().isEmpty()) {
      tree.setNamespace(DEFAULT_PACKAGE);
    }
    tree.setResource(resource);
    return tree;
  }

  List<RuleInfo> describe(PackageDescr tree) {
    List<RuleInfo> rules = new ArrayList<>();
    for (RuleDescr rule : tree.getRules()) {
      if (rule.isRule()) {
        rules.add(describe(rule));
      }
    }
    return rules;
  }

  private RuleInfo describe(RuleDescr rule) {
    String body = body(rule).stream().map(MatchResult::group).collect(Collectors.joining());
    List<String> examples =
        Arrays.stream(annotation(rule, "examples").split(";"))
            .map(String::strip)
            .filter(example -> !example.isEmpty())
            .toList();
    return new RuleInfo(
        rule.getName(),
        source.file(),
        rule.getLine(),
        annotation(rule, "doc"),
        annotation(rule, "source"),
        examples,
        Hashes.first64Bits(body),
        0);
  }

  private String annotation(RuleDescr rule, String name) {
    AnnotationDescr annotation = rule.getAnnotation(name);
    if (annotation == null || !annotation.hasValue()) {
      return "";
    }
    if (annotation.isDuplicated()) {
      throw new RuleException(
          source.file(),
          rule.getLine(),
          "rule \"%s\" has @%s twice; join the two".formatted(rule.getName(), name));
    }
    String value = AnnotationDescr.unquote(String.valueOf(annotation.getSingleValue()).strip());
    return value.replaceAll("\\\\([\"\\\\])", "$1");
  }

  private RuleException syntaxError(DroolsError error) {
    int[] lines = error.getLines();
    // At the end of the file, the parser gives no line or one past the last.
    int last = DrlText.lineAt(source.text(), source.text().stripTrailing().length());
    int line = lines.length > 0 && lines[0] > 0 ? Math.min(lines[0], last) : last;
    String problem =
        error
            .getMessage()
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ", "")
            .replace("mismatched input", "unexpected")
            .replace("no viable alternative at input", "unexpected")
            .replace("'<eof>'", "end of file");
    return new RuleException(source.file(), line, "syntax error: " + problem);
  }
}
