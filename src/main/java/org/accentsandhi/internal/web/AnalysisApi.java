package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accentsandhi.Engine;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.conjugation.Conjugator;
import org.accentsandhi.internal.format.ConjugationJson;
import org.accentsandhi.internal.format.TraceJson;

/** The routes that analyse a text. They need no token. */
final class AnalysisApi {
  /** A trace is a thousand times the size of its text, or more. */
  private static final int LONGEST_TRACE = 10_000;

  private final LiveRules live;
  private final Gate gate;

  AnalysisApi(LiveRules live, ServerSettings settings) {
    this.live = live;
    this.gate =
        new Gate(
            2 * Runtime.getRuntime().availableProcessors(),
            settings.getCapacity(),
            settings.getLongestRule());
  }

  void addTo(Routes routes) {
    routes.add(HandlerType.POST, "/api/conjugate", onText(AnalysisApi::conjugate));
    routes.add(HandlerType.POST, "/api/analyze", onText(AnalysisApi::analyze, "format", "byLine"));
    routes.add(HandlerType.POST, "/api/trace", onText(AnalysisApi::trace));
  }

  /** A dictionary gives the standard form, so the rules decide unless an engine is named. */
  private static String conjugate(Sandhi sandhi, Body body) {
    Conjugator conjugator = new Conjugator(body.settings(sandhi.withEngine(Engine.RULES)));
    return ConjugationJson.render(conjugator.conjugate(body.text("text")));
  }

  private static String analyze(Sandhi sandhi, Body body) {
    Optional<Format> format = body.choice("format", Format.class);
    Format chosen = format.orElse(Format.JSON);
    String text = body.text("text");
    boolean byLine = body.flag("byLine");
    if (byLine && format.isEmpty()) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "the field \"byLine\" needs a \"format\"");
    }
    String output = byLine ? eachLine(sandhi, text, chosen) : chosen.render(sandhi.analyze(text));
    return format.isEmpty()
        ? output
        : JsonNodeFactory.instance.objectNode().put("output", output).toString();
  }

  /** As the command prints them: an empty line parts blocks, and ends each utterance's labels. */
  private static String eachLine(Sandhi sandhi, String text, Format format) {
    return text.lines()
        .map(line -> format.render(sandhi.analyze(line)))
        .map(result -> format == Format.HTS && !result.isEmpty() ? result + "\n" : result)
        .collect(Collectors.joining(format == Format.PITCH ? "\n\n" : "\n"));
  }

  private static String trace(Sandhi sandhi, Body body) {
    String text = body.text("text");
    if (text.length() > LONGEST_TRACE) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          String.format(
              Locale.ROOT,
              "the limit for one trace is %,d characters; send it line by line",
              LONGEST_TRACE));
    }
    return TraceJson.render(sandhi.trace(text));
  }

  /** A route that takes a text, its settings and these other fields, and answers with JSON. */
  private Handler onText(BiFunction<Sandhi, Body, String> answer, String... others) {
    String[] fields =
        Stream.concat(Stream.of("text", "engine", "boundaries"), Stream.of(others))
            .toArray(String[]::new);
    return gate.admitting(
        request -> {
          Body body = Body.of(request, fields);
          String json = run(sandhi -> answer.apply(body.settings(sandhi), body));
          request.contentType(Routes.JSON).result((json + "\n").getBytes(UTF_8));
        });
  }

  /** Takes the edition only when its turn comes, since one may be withdrawn meanwhile. */
  private String run(Function<Sandhi, String> job) throws InterruptedException {
    AtomicReference<Edition> used = new AtomicReference<>();
    return gate.run(
        () -> job.apply(used.updateAndGet(none -> live.state().edition()).sandhi()),
        reason -> live.withdraw(Objects.requireNonNull(used.get()), reason));
  }
}
