package org.accentsandhi.internal.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accentsandhi.internal.voice.Hearing;
import org.accentsandhi.internal.voice.Listener;
import org.accentsandhi.internal.voice.Recording;

/** The routes that take a WAV file as their body. They keep nothing, and need no token. */
final class ListeningApi {
  /** Each may hold 20 MB, and as much again in samples. */
  private static final int CAPACITY = 8;

  private static final int RUNNING = 2;
  private static final List<String> PARAMETERS = List.of("reading", "ga", "name");

  private final Gate gate;

  /** Types that sound alike are one candidate. */
  record Fit(List<Integer> accents, double probability) {
    static Fit of(Hearing.Candidate candidate) {
      return new Fit(
          IntStream.concat(IntStream.of(candidate.nucleus()), candidate.soundsLike().stream())
              .boxed()
              .toList(),
          candidate.probability());
    }
  }

  record Heard(
      boolean ga, List<Hearing.Span> morae, List<Hearing.Point> f0, List<Fit> candidates) {}

  ListeningApi(ServerSettings settings) {
    this.gate = new Gate(RUNNING, CAPACITY, settings.getLongestRule());
  }

  void addTo(Routes routes) {
    routes.add(HandlerType.POST, "/api/listen", gate.admitting(this::listen));
    routes.add(HandlerType.POST, "/api/repitch", gate.admitting(this::repitch));
  }

  private void listen(Context request) throws InterruptedException {
    byte[] wav = upload(request);
    Query query = Query.of(request, PARAMETERS);
    Hearing hearing = gate.run(() -> hear(wav, query), noRules -> {});
    request.json(
        new Heard(
            query.flag("ga"),
            hearing.morae(),
            hearing.curve(),
            hearing.candidates().stream().map(Fit::of).toList()));
  }

  private void repitch(Context request) throws InterruptedException {
    byte[] wav = upload(request);
    Query query =
        Query.of(request, Stream.concat(PARAMETERS.stream(), Stream.of("accent")).toList());
    int accent = query.number("accent");
    byte[] sound = gate.run(() -> hear(wav, query).repitched(accent).toWav(), noRules -> {});
    request.contentType("audio/wav").result(sound);
  }

  private static byte[] upload(Context request) {
    return Body.bytes(request, Recording.MOST_BYTES, (Recording.MOST_BYTES >> 20) + " MB");
  }

  private static Hearing hear(byte[] wav, Query query) {
    String reading = query.text("reading");
    boolean withParticle = query.flag("ga");
    Recording recording = Recording.read(wav, query.optionalText("name").orElse("the recording"));
    return Listener.bundled().hear(recording, reading, withParticle);
  }
}
