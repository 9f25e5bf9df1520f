// @ts-check
// The three engines side by side, cut wherever all of them begin a phrase.
import { analyze } from "../common/api.js";
import { h, hint, table } from "../common/dom.js";
import { describe, pitchLines } from "../common/pitch.js";

export const ENGINES = { rules: "Rules", hybrid: "Hybrid", crf: "CRF" };

/** With more stretches than this, those that the engines agree on are left out. */
const SHORT = 8;

/** @param {string} text */
export async function comparison(text) {
  const analyses = await Promise.all(Object.keys(ENGINES).map((engine) => analyze(text, engine)));
  const starts = analyses.map(({ phrases }) => new Set(phrases.map((phrase) => phrase.start)));
  const cuts = [
    ...new Set([0, ...[...starts[0]].filter((start) => starts.every((set) => set.has(start)))]),
  ];
  const stretches = cuts
    .map((start, i) => {
      const end = cuts[i + 1] ?? text.length;
      const answers = analyses.map(({ phrases }) =>
        phrases.filter((phrase) => phrase.start >= start && phrase.start < end),
      );
      const keys = answers.map((phrases) =>
        phrases.map((phrase) => describe(phrase) + phrase.pause).join(),
      );
      const odd = keys.map((key) => keys.indexOf(key) === keys.lastIndexOf(key));
      return { text: text.slice(start, end), answers, odd, differs: odd.includes(true) };
    })
    .filter(({ answers }) => answers.flat().length > 0);
  const differing = stretches.filter((stretch) => stretch.differs);
  const shown = stretches.length > SHORT ? differing : stretches;
  const rows = shown.flatMap((stretch) => [
    h(
      "tr",
      { class: "stretch" },
      h(
        "th",
        { colspan: 3, lang: "ja" },
        stretch.text,
        stretch.differs && h("span", { class: "tag differs", lang: "en" }, "differs"),
      ),
    ),
    h(
      "tr",
      {},
      ...stretch.answers.map((phrases, i) =>
        h(
          "td",
          {},
          h(
            stretch.odd[i] ? "mark" : "span",
            {},
            pitchLines(phrases),
            phrases.at(-1)?.pause && "、",
          ),
        ),
      ),
    ),
  ]);
  return [
    hint(
      differing.length
        ? `The engines differ on ${differing.length} of ${stretches.length} stretches. The odd one out is marked.`
        : "All three engines agree.",
    ),
    rows.length > 0 && h("div", { class: "comparison" }, table(Object.values(ENGINES), rows)),
  ];
}
