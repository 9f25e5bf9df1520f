// @ts-check
// Puts a word into the user dictionary, with the accent that the user clicks.
import { analyze, call, conjugate } from "../common/api.js";
import { button, field, fill, h, hint, japanese, notice } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { pitchLine, pitchOf, splitMorae } from "../common/pitch.js";
import { pollServer, whyReadOnly } from "../common/server.js";

/** @typedef {import("../common/types.js").Phrase} Phrase */
/** @typedef {{word: string, reading: string}} Candidate */

/** The user dictionary takes these in their dictionary form. */
const INFLECTED = ["verb", "adjective"];
const ATTACHED = ["particle", "auxiliary"];

/**
 * The compound that a phrase begins with, if any, its other content words, and its dictionary forms.
 *
 * @param {Phrase} phrase
 * @returns {Promise<Candidate[]>}
 */
async function candidates(phrase) {
  const spoken = phrase.words.filter((word) => word.reading && word.text);
  const list = spoken
    .filter((word) => ![...ATTACHED, ...INFLECTED].includes(word.partOfSpeech))
    .map(({ text, reading }) => ({ word: text, reading }));
  if (spoken.some((word) => INFLECTED.includes(word.partOfSpeech))) {
    // A word's own lemma is UniDic's, which may be spelt otherwise: 為る for する.
    const { words } = await conjugate(phrase.text);
    list.push(...words.map(({ lemma }) => ({ word: lemma, reading: "" })));
  }
  const end = spoken.findIndex((word) => [...ATTACHED, ...INFLECTED].includes(word.partOfSpeech));
  const compound = end < 0 ? spoken : spoken.slice(0, end);
  if (compound.length > 1) {
    list.unshift({
      word: compound.map((word) => word.text).join(""),
      reading: compound.map((word) => word.reading).join(""),
    });
  }
  // Bare figures are only a part of their number: the 20 of 2024 is read ニセン.
  const words = list.filter(({ word }) => /\p{L}/u.test(word));
  return [...new Map(words.map((each) => [each.word, each])).values()];
}

export function correction() {
  const [choices, entry, outcome] = [
    h("div", { class: "row", lang: "ja" }),
    h("div"),
    h("div", { role: "status" }),
  ];
  const [loadEntry, loadOutcome] = [entry, outcome].map(loader);
  let offered = "";

  /** @param {Candidate} candidate */
  async function form(candidate) {
    const { phrases } = await analyze(candidate.word);
    const alone = phrases.map((phrase) => phrase.reading).join("");
    const word = h("input", { lang: "ja", value: candidate.word, oninput: () => draw(-1) });
    const reading = h("input", {
      lang: "ja",
      value: candidate.reading || alone,
      oninput: () => draw(-1),
    });
    const keys = h("div", { class: "morae", role: "group", "aria-label": "Last high mora" });

    /** @param {number} nucleus */
    function draw(nucleus) {
      const morae = splitMorae(reading.value.trim());
      fill(
        keys,
        ...[...morae, "Flat"].map((label, i) => {
          const accent = (i + 1) % (morae.length + 1);
          return button(label, () => loadOutcome(() => save(morae, accent)), {
            value: accent,
            lang: accent > 0 && "ja",
            "aria-pressed": String(accent === nucleus),
          });
        }),
      );
    }

    /** @type {(morae: string[], accent: number) => Promise<HTMLElement[]>} */
    async function save(morae, accent) {
      await call("PUT", "words", { word: word.value.trim(), reading: morae.join(""), accent });
      keys
        .querySelectorAll("button")
        .forEach((key) => (key.ariaPressed = String(key.value === String(accent))));
      await pollServer();
      return [
        notice(
          "good",
          japanese(word.value),
          " is in your dictionary as ",
          pitchLine(pitchOf(morae, accent)),
        ),
      ];
    }

    draw(phrases.length === 1 && alone === reading.value ? phrases[0].nucleus : -1);
    return [
      h("div", { class: "pair" }, field("Word", word), field("Reading", reading)),
      hint("Click the last high mora before the fall, or Flat. It is saved to your dictionary."),
      keys,
    ];
  }

  /** @param {Phrase} phrase */
  async function offer(phrase) {
    if (whyReadOnly()) return fill(entry, notice("info", whyReadOnly()));
    // A correction re-runs the text, which must not take the form away from under the user.
    if (offered === phrase.text) return;
    offered = phrase.text;
    const list = await candidates(phrase).catch(() => [
      { word: phrase.text, reading: phrase.reading },
    ]);
    if (offered !== phrase.text) return;
    const chips = list.map((candidate, i) =>
      button(
        candidate.word,
        () => {
          chips.forEach((chip, j) => (chip.ariaPressed = String(i === j)));
          fill(outcome);
          loadEntry(() => form(candidate));
        },
        { class: "chip" },
      ),
    );
    fill(choices, ...chips);
    choices.hidden = chips.length < 2;
    if (chips.length) chips[0].click();
    else loadEntry(async () => [hint("This phrase has no word for a dictionary.")]);
  }

  return { element: h("div", { class: "correction" }, choices, entry, outcome), offer };
}
