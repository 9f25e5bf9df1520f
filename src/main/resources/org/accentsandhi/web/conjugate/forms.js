// @ts-check
// A word's class and its forms, for the popover and for the printable tables.
import { h } from "../common/dom.js";
import { pitchLine, pitchOf, prosodyLine } from "../common/pitch.js";

/** @typedef {import("../common/types.js").Labelled} Labelled */
/** @typedef {import("../common/types.js").Conjugated} Conjugated */

/** @type {(name: string, classes: Labelled[]) => number} */
const numberOf = (name, classes) => classes.findIndex((each) => each.name === name) + 1;

/** @type {(name: string, classes: Labelled[]) => string} */
export const classStyle = (name, classes) => `class-${numberOf(name, classes)}`;

/** @type {(name: string, classes: Labelled[]) => string} */
const labelOf = (name, classes) => classes[numberOf(name, classes) - 1]?.label ?? name;

/** @type {(name: string, classes: Labelled[]) => HTMLElement} A number, so that no class is told by colour alone. */
export const badge = (name, classes) =>
  h(
    "span",
    {
      class: `badge ${classStyle(name, classes)}`,
      role: "img",
      "aria-label": labelOf(name, classes),
    },
    String(numberOf(name, classes)),
  );

/** @type {(word: Conjugated, classes: Labelled[]) => HTMLElement} */
export const heading = (word, classes) =>
  h(
    "h3",
    { class: "row" },
    badge(word.class, classes),
    h("span", { lang: "ja" }, word.lemma),
    h("small", {}, labelOf(word.class, classes)),
  );

/** @param {Conjugated} word */
export const formList = ({ forms }) =>
  h(
    "dl",
    { class: "forms" },
    ...forms.map(({ label, text, morae, nucleus, prosody }) =>
      h(
        "div",
        {},
        h("dt", {}, label),
        h(
          "dd",
          { lang: "ja" },
          h("span", { class: "spelling" }, text),
          // Prosody hides a final nucleus, but only it can hold a form of several phrases.
          /[#_]/.test(prosody) ? prosodyLine(prosody) : pitchLine(pitchOf(morae, nucleus)),
        ),
      ),
    ),
  );

/** @param {import("../common/types.js").Conjugations} conjugations */
export function formTables({ words, classes }) {
  const distinct = new Map(words.map((word) => [`${word.lemma} ${word.forms[0]?.prosody}`, word]));
  return [...distinct.values()].map((word) =>
    h("section", { class: "paradigm" }, heading(word, classes), formList(word)),
  );
}
