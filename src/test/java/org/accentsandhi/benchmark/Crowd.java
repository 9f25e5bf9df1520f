package org.accentsandhi.benchmark;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Many clients of one server at once. A request that gets no answer fails the part. */
final class Crowd {
  private static final int CLIENTS = 64;
  private static final int TEXTS = 200;
  private static final int FLOOD = 300;
  private static final int LONG_FLOOD = 16;

  private enum Phase {
    BEFORE,
    SAVING,
    AFTER
  }

  private record Answer(int text, Phase asked, Phase answered, String body) {}

  private Crowd() {}

  static void throughReload(Plan plan, Report report) throws Exception {
    List<String> texts = plan.cycle(TEXTS).stream().map(text -> text + "。" + Server.PROBE).toList();
    try (Scratch scratch = new Scratch();
        Server server = new Server(scratch)) {
      List<String> before = oneByOne(server, texts);
      AtomicReference<Phase> phase = new AtomicReference<>(Phase.BEFORE);
      AtomicInteger count = new AtomicInteger();
      Set<Answer> answers = ConcurrentHashMap.newKeySet();
      long start = System.nanoTime();
      Callable<Void> client =
          () -> {
            Phase asked;
            do {
              asked = phase.get();
              int text = count.getAndIncrement() % TEXTS;
              String body = ask(server, texts.get(text));
              answers.add(new Answer(text, asked, phase.get(), body));
            } while (asked != Phase.AFTER || Report.secondsSince(start) < plan.seconds);
            return null;
          };
      Callable<Void> editor =
          () -> {
            try {
              TimeUnit.SECONDS.sleep(plan.seconds / 4);
              phase.set(Phase.SAVING);
              server.saveRule();
              return null;
            } finally {
              phase.set(Phase.AFTER);
            }
          };
      List<Callable<Void>> everyone = new ArrayList<>(Collections.nCopies(CLIENTS, client));
      everyone.add(editor);
      together(everyone);
      double seconds = Report.secondsSince(start);
      List<String> after = oneByOne(server, texts);
      for (Answer answer : answers) {
        Report.require(
            (answer.asked != Phase.AFTER && answer.body.equals(before.get(answer.text)))
                || (answer.answered != Phase.BEFORE && answer.body.equals(after.get(answer.text))),
            "a wrong answer for " + texts.get(answer.text));
      }
      report.add(
          CLIENTS + " clients through a reload",
          "%,d answers in %.0f s, none wrong or lost",
          count.get(),
          seconds);
    }
  }

  static void overload(Plan plan, Report report) throws Exception {
    try (Scratch scratch = new Scratch();
        Server server = new Server(scratch)) {
      String expected = ask(server, Server.PROBE);
      // The limit counts the whole body, so the text leaves room for the JSON around it.
      int longest = plan.characters - plan.characters / 1000;
      flood(server, FLOOD, Scaling.ordinary(plan, plan.characters / 200), report);
      flood(server, LONG_FLOOD, Scaling.ordinary(plan, longest), report);
      Report.require(ask(server, Server.PROBE).equals(expected), "the server did not recover");
    }
  }

  private static void flood(Server server, int clients, String text, Report report)
      throws Exception {
    Callable<Boolean> client =
        () -> {
          HttpResponse<Void> response =
              server.analyze(text, HttpResponse.BodyHandlers.discarding());
          // A 503 for want of memory has no Retry-After.
          boolean shed =
              response.statusCode() == 503
                  && response.headers().firstValue("Retry-After").isPresent();
          Report.require(
              shed || response.statusCode() == 200, "neither served nor shed: " + response);
          return shed;
        };
    int shed = Collections.frequency(together(Collections.nCopies(clients, client)), true);
    Report.require(shed < clients, "no request was served");
    report.add(
        String.format(Locale.ROOT, "%d requests of %,d characters at once", clients, text.length()),
        "%d served, %d shed with 503",
        clients - shed,
        shed);
  }

  private static List<String> oneByOne(Server server, List<String> texts) throws Exception {
    List<String> answers = new ArrayList<>();
    for (String text : texts) {
      answers.add(ask(server, text));
    }
    return answers;
  }

  private static String ask(Server server, String text) throws IOException, InterruptedException {
    HttpResponse<String> response = server.analyze(text, HttpResponse.BodyHandlers.ofString());
    Report.require(response.statusCode() == 200, "the server answered " + response.statusCode());
    return response.body();
  }

  private static <T> List<T> together(List<Callable<T>> tasks) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(tasks)) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
