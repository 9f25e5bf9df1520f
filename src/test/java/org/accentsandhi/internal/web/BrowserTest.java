package org.accentsandhi.internal.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accentsandhi.Engine;
import org.accentsandhi.Sandhi;
import org.accentsandhi.internal.voice.Sung;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench as its users meet it. Tests share a server, so each edits a file of its own. */
class BrowserTest {
  @TempDir static Path folder;
  private static TestServer server;
  private static BrowserSession session;
  private Page page;

  @BeforeAll
  static void start() throws IOException {
    Optional<Path> browser = BrowserSession.findBrowser();
    if (browser.isEmpty()) {
      System.err.println("Skipped the browser tests: install chromium, or set SANDHI_BROWSER.");
      return;
    }
    PlaywrightAssertions.setDefaultAssertionTimeout(BrowserSession.PATIENCE_MILLISECONDS);
    server = TestServer.in(folder);
    Path microphone = Files.write(folder.resolve("microphone.wav"), Sung.wav("ナミダ", "HLL"));
    session = new BrowserSession(browser.get(), server.link(), microphone);
  }

  @AfterAll
  static void stop() {
    if (session != null) {
      session.close();
      server.close();
    }
  }

  @BeforeEach
  void open() {
    assumeTrue(session != null, "no browser");
    page = session.open();
  }

  @AfterEach
  void theConsoleHasNoErrors() {
    if (page != null) {
      page.close();
      assertThat(session.takeErrors()).isEmpty();
    }
  }

  @Test
  void showsFuriganaPitchEnginesAndFormats() throws IOException {
    analyse("箸を持つ");

    assertThat(visible(".phrase rt")).hasText(new String[] {"はし", "も"});
    assertPitch("ハシヲ, falls after mora 1");
    assertThat(visible(".comparison thead th")).hasText(new String[] {"Rules", "Hybrid", "CRF"});
    page.getByLabel("Format").selectOption("kana");
    assertThat(visible(".output")).hasText("ハ'シオ/モ'ツ");
    Download download = page.waitForDownload(() -> press("Download"));
    assertThat(Files.readString(download.path())).isEqualTo("ハ'シオ/モ'ツ\n");
  }

  @Test
  void aNumberOfSeveralPhrasesStandsWholeUnderItsFurigana() {
    analyse("2024年");

    assertThat(visible(".written")).hasText(new String[] {"2024にせんにじゅうよ", "…", "年ねん"});
  }

  @Test
  void tracesAPhraseOfALaterLineByKeyboard() {
    analyse("雨。\n\n経済界が");
    assertThat(visible(".phrase rt")).hasText(new String[] {"あめ", "けいざい", "かい"});

    visible(".phrase").first().press("ArrowRight");

    assertThat(visible(".verdict")).containsText("経済界が");
    assertThat(visible(".proposal.moved").first()).containsText("compound.preaccenting");
    assertThat(visible(".proposal.less_likely").last()).containsText("%");
  }

  @Test
  void anEditedRuleChangesTheAccentOnceItIsKept() throws IOException {
    analyse("入学案内");
    assertPitch("ニューガクアンナイ, falls after mora 5");
    visible("a:text-is('compound.raising')").first().click();
    assertThat(visible(".CodeMirror-code > div:has(.target-line)"))
        .containsText("rule \"compound.raising\"");

    replace("$j.propose($j.getHostMorae() + 1);", "$j.decide(0);");
    press("Save");
    assertThat(visible(".review")).containsText("would fail");
    assertThat(visible(".findings").last()).containsText("入学案内");
    assertThat(Files.readString(rule("compounds.drl"))).doesNotContain("$j.decide(0);");
    press("Keep this edit");

    assertPitch("ニューガクアンナイ, flat");
    assertThat(Files.readString(rule("compounds.drl"))).contains("$j.decide(0);");
  }

  @Test
  void aBrokenRuleIsShownAtItsLineAndNotKept() throws IOException {
    String before = Files.readString(rule("prefixes.drl"));
    edit("prefixes.drl");

    replace("Join(", "Join(noSuchField == 1, ");
    press("Save");

    assertThat(visible(".line-error")).containsText("noSuchField");
    assertThat(visible(".CodeMirror-code > div:has(.error-line) .CodeMirror-line"))
        .containsText("noSuchField");
    assertThat(Files.readString(rule("prefixes.drl"))).isEqualTo(before);
    assertThat(session.takeErrors()).singleElement().asString().contains("422");
    analyse("箸を");
    assertPitch("ハシヲ, falls after mora 1");
  }

  @Test
  void outsideEditsReloadAndAConflictLosesNeitherVersion() throws IOException {
    Path file = rule("user-words.drl");
    String original = Files.readString(file);
    edit("user-words.drl");
    Files.writeString(file, "// first outside\n" + original);
    assertThat(visible(".CodeMirror")).containsText("first outside");

    replace("first outside", "mine");
    Files.writeString(file, "// second outside\n" + original);

    assertThat(visible(".notice .output"))
        .hasText(new String[] {"1 // mine", "1 // second outside"});
    press("Take the disk’s");
    assertThat(visible(".CodeMirror")).containsText("second outside");
    page.getByLabel("Rule file").press("ControlOrMeta+z");
    assertThat(visible(".CodeMirror")).containsText("// mine");
  }

  @Test
  void aClickedMoraCorrectsTheWord() throws IOException {
    analyse("桜が");
    assertPitch("サクラガ, flat");
    assertThat(visible(".morae [aria-pressed=true]")).hasText("Flat");

    press("ク");

    assertPitch("サクラガ, falls after mora 2");
    assertThat(Files.readString(server.dictionary())).contains("桜\tサクラ\t2");
  }

  @Test
  void hoverAndFocusShowAllForms() {
    enter("Conjugate", "高い本を読んだ");
    assertThat(visible(".conjugated"))
        .hasText(new Pattern[] {Pattern.compile("高い\\d"), Pattern.compile("読ん.*\\d")});

    visible(".conjugated").last().hover();
    assertThat(visible(".popover [aria-label='ヨミマス, falls after mora 3']")).isVisible();
    visible(".conjugated").first().focus();
    assertThat(visible(".popover")).containsText("タカカッタ");
    page.keyboard().press("Escape");
    assertThat(visible(".popover")).hasCount(0);
    assertThat(visible(".paradigm")).hasCount(2);
  }

  @Test
  void exportsOneResultForEachLine() {
    analyse("箸を\n\n橋を");

    assertThat(visible(".output")).containsText("^ハ[シ]ヲ$");
    assertThat(visible(".output").textContent().lines()).hasSize(3).startsWith("^ハ]シヲ$");
  }

  @Test
  void theEngineMenuStartsAtTheServersEngine(@TempDir Path other) {
    Sandhi rules = TestServer.BUNDLED.withEngine(Engine.RULES);
    try (TestServer second = TestServer.in(other, ServerSettings.builder().build(), rules)) {
      page.navigate(second.link());

      assertThat(visible("form select")).hasValue("rules");
      assertThat(visible(".verdict")).isVisible();
      page.close();
    }
  }

  @Test
  void aRecordedWordIsHeardPlayedAndRegistered() throws IOException {
    page.setViewportSize(360, 740);
    listenFor("真菜美", "まなみ");
    upload(Sung.wav("マナミ", "LHH"));

    assertThat(visible(".curve .band")).hasText(new String[] {"マ", "ナ", "ミ"});
    assertThat(visible(".curve path")).hasAttribute("d", Pattern.compile("^M.*L"));
    assertThat(visible(".candidates > li").first().locator("b"))
        .hasText(new String[] {"Type 0", "Type 3"});
    assertThat(visible(".notice.info")).containsText("sound alike");
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    // A later type is asked for only when those before it have played to their end.
    page.waitForResponse(Pattern.compile("repitch.*accent=1"), () -> press("Play in order"));
    page.getByLabel("Choose type 3").press("Enter");

    assertThat(visible(".notice.good")).containsText("真菜美");
    assertThat(Files.readString(server.dictionary())).contains("真菜美\tまなみ\t3");
    analyse("真菜美が");
    assertPitch("マナミガ, falls after mora 3");
  }

  @Test
  void anAddedParticleTellsFinalFromFlat() {
    listenFor("南", "みなみ");
    page.getByLabel("I add が").check();
    upload(Sung.wav("ミナミガ", "LHHL"));

    assertThat(visible(".curve .band").last()).hasText("ガ");
    assertThat(visible(".candidates > li").first().locator("b")).hasText("Type 3");
    assertThat(visible(".notice")).hasCount(0);
  }

  @Test
  void aFileThatIsNoWavIsRefusedByName() {
    listenFor("涙", "なみだ");
    upload("not a sound".getBytes(UTF_8));

    assertThat(visible(".notice.error")).containsText("word.wav");
    page.close();
    assertThat(session.takeErrors()).isNotEmpty().allMatch(error -> error.contains("422"));
  }

  @Test
  void theMicrophoneIsHeardUnderTheSuggestedReading() {
    page.locator("nav").getByText("Listen").click();
    visible(".pair input").first().fill("涙");
    assertThat(visible(".pair input").last()).hasValue("ナミダ");

    press("Record");
    assertThat(visible(".source meter")).isVisible();
    // The fake microphone speaks in real time, and is done in about a second.
    page.waitForTimeout(3000);
    press("Stop");

    assertThat(visible(".candidates b").first()).hasText("Type 1");
  }

  @Test
  void markupStaysTextAndFitsAPhone() {
    page.setViewportSize(360, 740);
    for (String view : List.of("Analyse", "Conjugate")) {
      enter(view, "<script>alert(1)</script><img src=x>を読む");

      assertThat(visible(".sentence, .passage")).containsText("<");
      assertThat(page.locator("main script, main img")).hasCount(0);
      assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }
    assertThat(visible(".passage")).containsText("<script>alert(1)</script>");
  }

  @Test
  void withoutTheTokenThePageSaysWhyItIsReadOnly() {
    page.close();
    page = session.openWithoutToken();
    edit("shifts.drl");

    assertThat(visible(".notice.info")).containsText("read-only");
    assertThat(visible("button:text-is('Save')")).isDisabled();
  }

  private static Path rule(String name) {
    return server.rules().resolve(name);
  }

  private Locator visible(String selector) {
    return page.locator("main > section:not([hidden])").locator(selector + " >> visible=true");
  }

  private void press(String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
  }

  private void listenFor(String word, String reading) {
    page.locator("nav").getByText("Listen").click();
    visible(".pair input").last().fill(reading);
    visible(".pair input").first().fill(word);
  }

  private void upload(byte[] wav) {
    page.waitForFileChooser(() -> press("Choose a WAV file"))
        .setFiles(new FilePayload("word.wav", "audio/wav", wav));
  }

  private void analyse(String text) {
    enter("Analyse", text);
  }

  private void enter(String view, String text) {
    page.locator("nav").getByText(view).click();
    assertThat(page).hasTitle(view + " · Sandhi");
    visible("form textarea").fill(text);
    press(view);
  }

  private void assertPitch(String description) {
    assertThat(visible(".graph").first()).hasAttribute("aria-label", description);
  }

  private void edit(String file) {
    page.locator("nav").getByText("Edit").click();
    visible(".toolbar select").first().selectOption(file);
    assertThat(visible(".CodeMirror")).not().containsText("compound.keeping");
  }

  /** Types over the first occurrence of a text in the editor. */
  private void replace(String old, String replacement) {
    page.locator(".CodeMirror")
        .evaluate(
            """
        ({CodeMirror: editor}, old) => {
          const found = editor.getSearchCursor(old);
          found.findNext();
          editor.setSelection(found.from(), found.to());
          editor.focus();
        }""",
            old);
    page.keyboard().insertText(replacement);
    assertThat(visible(".actions .tag")).hasText("Unsaved");
  }
}
