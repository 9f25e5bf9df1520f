package org.accentsandhi.internal.engine;

import static org.accentsandhi.internal.engine.Samples.file;
import static org.accentsandhi.internal.engine.Samples.proposals;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accentsandhi.internal.text.Bundled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
  private static final RuleSource ONE =
      file("one.drl", "rule one @examples(\"雨 ア]メ\") when $i : Item() then $i.propose(1); end");
  private static final RuleSource TWO =
      file("two.drl", "rule two when $i : Item() then $i.propose(2); end");

  @TempDir private Path folder;

  private static String name(RuleSource source) {
    return CacheEntry.name(Bundled.read(RuleCache.PRECOMPILED, RuleCache.BUILD_ID), source.text());
  }

  private static List<String> run(Path cache, RuleSource... files) {
    return proposals(RuleBase.load(List.of(files), RuleCache.in(cache)), "あめ");
  }

  @Test
  void keepsOnePrivateEntryForEachText() throws IOException {
    Path cache = folder.resolve("new/cache");
    List<RuleInfo> compiled = RuleBase.load(List.of(ONE), RuleCache.in(cache)).rules();

    assertThat(RuleBase.load(List.of(ONE), RuleCache.in(cache)).rules()).isEqualTo(compiled);
    assertThat(run(cache, new RuleSource("moved.drl", ONE.text()), TWO))
        .containsExactly("one=1", "two=2");
    assertThat(cache.toFile().list()).containsExactlyInAnyOrder(name(ONE), name(TWO));
    assertThat(Files.getPosixFilePermissions(cache))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void loadsAnEntryOnlyWhileNoOneElseCanWriteIt() throws IOException {
    new PrivateFolder(folder)
        .write(name(ONE), CacheEntry.encode(name(ONE), RuleCompiler.compile(TWO)));
    assertThat(run(folder, ONE)).containsExactly("two=2");

    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(run(folder, ONE)).containsExactly("one=1");
  }

  @Test
  void rebuildsADamagedEntry() throws IOException {
    run(folder, ONE);
    Path entry = folder.resolve(name(ONE));
    byte[] flipped = Files.readAllBytes(entry);
    flipped[flipped.length / 2] ^= 0x55;

    for (byte[] damaged : List.of(flipped, new byte[0])) {
      Files.write(entry, damaged);
      assertThat(run(folder, ONE)).containsExactly("one=1");
      assertThat(CacheEntry.decode(name(ONE), Files.readAllBytes(entry))).isPresent();
    }
  }

  @Test
  void worksWhereNoCacheCanBeMade() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");

    assertThat(run(blocked, ONE)).containsExactly("one=1");
  }

  @Test
  void dropsItsOldestEntriesAndNothingElse() throws IOException {
    for (int i = 0; i < PrivateFolder.MAX_ENTRIES; i++) {
      Path entry = Files.createFile(folder.resolve(CacheEntry.name("old", "" + i)));
      Files.setLastModifiedTime(entry, FileTime.fromMillis(1000L * (i + 1)));
    }
    Path foreign = Files.createFile(folder.resolve("my.rules"));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));

    new PrivateFolder(folder).write(name(ONE), new byte[1]);

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files)
          .hasSize(PrivateFolder.MAX_ENTRIES + 1)
          .contains(foreign, folder.resolve(name(ONE)))
          .doesNotContain(folder.resolve(CacheEntry.name("old", "0")));
    }
  }

  @Test
  void bundledRulesNeedNoCompiling() {
    RuleBase.load(RuleSources.bundled(), RuleCache.in(folder));

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void followsTheEnvironment() {
    assertThat(RuleCache.standardFolder(Map.of("SANDHI_CACHE", "/a", "XDG_CACHE_HOME", "/b"), "/c"))
        .isEqualTo(Path.of("/a"));
    assertThat(RuleCache.standardFolder(Map.of("XDG_CACHE_HOME", "/b"), "/c"))
        .isEqualTo(Path.of("/b/sandhi"));
    assertThat(RuleCache.standardFolder(Map.of(), "/c")).isEqualTo(Path.of("/c/.cache/sandhi"));
  }
}
