// @ts-check
// A text as phrases, each with furigana above and its pitch below.
import { analyze, render } from "./api.js";
import { h } from "./dom.js";
import { readFurigana, withFurigana } from "./furigana.js";
import { pitchGraph } from "./pitch.js";

/** The text in the Analyse view, which the editor re-runs. */
export const current = { text: () => "", engine: () => "hybrid" };

/**
 * @param {string} text
 * @param {string} engine
 * @param {"button" | "span"} tag What each phrase is made as.
 */
export async function drawSentence(text, engine, tag) {
  const [analysis, html] = await Promise.all([analyze(text, engine), render(text, engine, "html")]);
  const furigana = readFurigana(html);
  const element = h("div", { class: "sentence", lang: "ja" });
  let done = 0;

  /** @param {number} end */
  function unspoken(end) {
    text
      .slice(done, end)
      .split("\n")
      .forEach((piece, i) => {
        if (i > 0) element.append(h("span", { class: "line-end" }));
        if (piece.trim()) element.append(h("span", { class: "unspoken" }, piece));
      });
  }

  const phrases = analysis.phrases.map((phrase) => {
    unspoken(phrase.start);
    // A number such as 2024 is several phrases under one furigana, and stands whole in the first.
    const start = Math.max(done, phrase.start);
    let end = start;
    while (end < phrase.start + phrase.text.trimEnd().length) end += furigana.get(end)?.length || 1;
    const written = withFurigana(
      { text: text.slice(start, end) || "…", start: end > start ? start : -1, end },
      furigana,
    );
    const node = h(tag, { class: "phrase" }, written, pitchGraph(phrase));
    element.append(node);
    done = end;
    return node;
  });
  unspoken(text.length);
  return { analysis, element, phrases };
}
