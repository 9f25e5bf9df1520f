package org.accentsandhi.internal.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What users can depend on, as lines that each stand alone. */
final class Surface {
  private static final Pattern ROUTE =
      Pattern.compile("routes\\.add\\(\\s*HandlerType\\.(\\w+),\\s*\"(/api/[^\"]+)\"");

  /** What every value or enum has. */
  private static final Set<String> IMPLIED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private Surface() {}

  /** The visible types and members outside {@code internal}. */
  static Stream<String> signatures() {
    return new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/accentsandhi/internal/"))
            .importPackages("org.accentsandhi")
            .stream()
            .map(JavaClass::reflect)
            .filter(Surface::isVisible)
            .flatMap(Surface::signatures);
  }

  /** Each command, and each of its options with the values that it is limited to. */
  static Stream<String> commandLines() {
    return commands()
        .flatMap(
            command ->
                Stream.of(
                        Stream.of(""),
                        command.positionalParameters().stream().map(it -> " " + it.paramLabel()),
                        command.options().stream().flatMap(Surface::uses))
                    .flatMap(Function.identity())
                    .map(command.qualifiedName()::concat));
  }

  static Stream<CommandSpec> commands() {
    return withSubcommands(new CommandLine(new SandhiCommand(Terminal.system())));
  }

  /** Such as {@code POST /api/analyze}. They are read from the sources, which needs no server. */
  static List<String> routes() throws IOException {
    List<String> routes = new ArrayList<>();
    try (var files =
        Files.newDirectoryStream(Path.of("src/main/java/org/accentsandhi/internal/web"))) {
      for (Path file : files) {
        ROUTE
            .matcher(Files.readString(file))
            .results()
            .forEach(
                route ->
                    routes.add(route.group(1) + " " + route.group(2).replace("<name>", "NAME")));
      }
    }
    return routes;
  }

  private static Stream<CommandSpec> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec()),
        command.getSubcommands().values().stream().flatMap(Surface::withSubcommands));
  }

  private static Stream<String> uses(OptionSpec option) {
    if (option.inherited()) {
      return Stream.of();
    }
    String name = option.longestName();
    List<String> uses = new ArrayList<>();
    for (String each : option.names()) {
      uses.add(" " + each + (each.equals(name) ? "" : " for " + name));
    }
    if (option.negatable()) {
      uses.add(" --no-" + name.substring(2));
    }
    if (option.completionCandidates() != null) {
      option
          .completionCandidates()
          .forEach(value -> uses.add(" " + name + " " + value.toLowerCase(Locale.ROOT)));
    }
    return uses.stream();
  }

  private static Stream<String> signatures(Class<?> type) {
    String name = name(type);
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class && !type.isEnum())
            .map(parent -> name + " is a " + name(parent));
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !IMPLIED.contains(member.getName()))
            .map(member -> name + signature(member));
    return Stream.of(Stream.of(name + ": " + kind(type)), parents, members)
        .flatMap(Function.identity());
  }

  private static String signature(Member member) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? ": static " : ": ";
    if (member instanceof Field field) {
      return "."
          + field.getName()
          + (field.isEnumConstant() ? "" : prefix + name(field.getGenericType()));
    }
    String parameters =
        Stream.of(((Executable) member).getGenericParameterTypes())
            .map(Surface::name)
            .collect(Collectors.joining(", ", "(", ")"));
    return member instanceof Method method
        ? "." + method.getName() + parameters + prefix + name(method.getGenericReturnType())
        : parameters;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    if (type.isInterface()) {
      return "interface";
    }
    return Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
  }

  private static String name(Type type) {
    return type.getTypeName()
        .replaceAll("org\\.accentsandhi\\.|\\bjava\\.([a-z]+\\.)+", "")
        .replace('$', '.');
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
