// @ts-check
// The word that is said, its reading, and whether が follows it.
import { analyze } from "../common/api.js";
import { field, h, japanese } from "../common/dom.js";
import { afterTyping } from "../common/typing.js";

/** @param {() => void} onChange Called when what the recording should hold has changed. */
export function wordForm(onChange) {
  const plain = { lang: "ja", autocomplete: "off", spellcheck: "false", required: true };
  const word = h("input", { ...plain, placeholder: "箸" });
  const reading = h("input", { ...plain, placeholder: "はし" });
  const particle = h("input", { type: "checkbox", onchange: onChange });
  let suggested = "";

  /** Offers the dictionary's reading, but never over one that the user typed. */
  async function suggest() {
    const text = word.value.trim();
    const analysis = await analyze(text).catch(() => null);
    if (!analysis || text !== word.value.trim() || !["", suggested].includes(reading.value)) return;
    suggested = analysis.phrases.map((phrase) => phrase.reading).join("");
    if (reading.value === suggested) return;
    reading.value = suggested;
    onChange();
  }

  afterTyping(word, suggest);
  afterTyping(reading, onChange);

  const element = h(
    "div",
    {},
    h("div", { class: "pair" }, field("Word", word), field("Reading, in kana", reading)),
    h(
      "label",
      { class: "tick" },
      particle,
      h("span", {}, "I add ", japanese("が"), " to the word"),
    ),
  );
  return { element, word, reading, particle };
}
