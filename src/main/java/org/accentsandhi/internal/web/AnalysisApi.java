package org.accentsandhi.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accentsandhi.Analysis;
import org.accentsandhi.Engine;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.conjugation.Conjugator;
import org.accentsandhi.internal.format.ConjugationJson;
import org.accentsandhi.internal.format.Printable;
import org.accentsandhi.internal.format.TraceJson;

/** The routes that analyse a text. They need no token. */
final class AnalysisApi {
  /** A trace is a thousand times the size of its text, or more. */
  private static final int LONGEST_TRACE = 10_000;

  private final LiveRules live;
  private final Gate gate;
  private final TextBudget budget;

  AnalysisApi(LiveRules live, ServerSettings settings) {
    this.live = live;
    this.budget = new TextBudget(settings.getTextCapacity());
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
  private static Printable conjugate(Sandhi sandhi, Body body) {
    Conjugator conjugator = new Conjugator(body.configure(sandhi.withEngine(Engine.RULES)));
    return Printable.of(ConjugationJson.render(conjugator.conjugate(body.text("text"))));
  }

  private static Printable analyze(Sandhi sandhi, Body body) {
    Optional<Format> format = body.choice("format", Format.class);
    Format chosen = format.orElse(Format.JSON);
    String text = body.text("text");
    boolean byLine = body.flag("byLine");
    if (byLine && format.isEmpty()) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "the field \"byLine\" needs a \"format\"");
    }
    Printable output =
        byLine ? eachLine(sandhi, text, chosen) : Printable.of(sandhi.analyze(text), chosen);
    return format.isEmpty() ? output : output.asJsonMember("output");
  }

  /** As the command prints them: an empty line parts blocks, and ends each utterance's labels. */
  private static Printable eachLine(Sandhi sandhi, String text, Format format) {
    List<Analysis> lines = text.lines().map(sandhi::analyze).toList();
    return out -> {
      String separator = "";
      for (Analysis line : lines) {
        out.write(separator);
        Printable.of(line, format).writeTo(out);
        if (format == Format.HTS && !line.getPhrases().isEmpty()) {
          out.write('\n');
        }
        separator = format == Format.PITCH ? "\n\n" : "\n";
      }
    };
  }

  private static Printable trace(Sandhi sandhi, Body body) {
    String text = body.text("text");
    if (text.length() > LONGEST_TRACE) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          String.format(
              Locale.ROOT,
              "the limit for one trace is %,d characters; send it line by line",
              LONGEST_TRACE));
    }
    return Printable.of(TraceJson.render(sandhi.trace(text)));
  }

  /** A route that takes a text, its settings and these other fields, and answers with JSON. */
  private Handler onText(BiFunction<Sandhi, Body, Printable> answer, String... others) {
    String[] fields =
        Stream.concat(Stream.of("text", "engine", "boundaries"), Stream.of(others))
            .toArray(String[]::new);
    return gate.admitting(
        request -> {
          try (TextBudget.Share share = budget.open()) {
            if (!share.resize(Body.mostCharacters(request))) {
              throw Gate.busy(request);
            }
            Body body = Body.of(request, fields);
            int length = body.text("text").length();
            if (!share.resize(length)) {
              throw Gate.busy(request);
            }
            Printable json = run(sandhi -> answer.apply(body.configure(sandhi), body));
            request.contentType(Routes.JSON);
            if (length > Printable.SHORT_TEXT) {
              stream(json, request);
            } else {
              request.result((json.text() + "\n").getBytes(UTF_8));
            }
          }
        });
  }

  private static void stream(Printable json, Context request) {
    try {
      Writer out =
          new BufferedWriter(new OutputStreamWriter(request.res().getOutputStream(), UTF_8));
      json.writeTo(out);
      out.write('\n');
      out.flush();
    } catch (IOException clientGone) {
      // Nobody is left to tell.
    }
  }

  /** Takes the edition only when its turn comes, since one may be withdrawn meanwhile. */
  private Printable run(Function<Sandhi, Printable> job) throws InterruptedException {
    AtomicReference<Edition> used = new AtomicReference<>();
    return gate.run(
        () -> job.apply(used.updateAndGet(none -> live.state().edition()).sandhi()),
        reason -> live.withdraw(Objects.requireNonNull(used.get()), reason));
  }
}
