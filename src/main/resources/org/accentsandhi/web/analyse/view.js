// @ts-check
// The Analyse view: a text, its pitch, and the reasons for one phrase of it.
import { card, field, h, hint, japanese, notice } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { current, drawSentence } from "../common/sentence.js";
import { keepFresh, server } from "../common/server.js";
import { textForm } from "../common/text-form.js";
import { ENGINES, comparison } from "./comparison.js";
import { correction } from "./correction.js";
import { derivation } from "./derivation.js";
import { exporter } from "./exporter.js";

/** @typedef {import("../common/types.js").Analysis} Analysis */

const SAMPLE = "経済界が音声合成の研究を始めました。";
/** @type {Record<string, number>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

/** @returns {import("../common/types.js").View} */
export function analyseView() {
  const engine = h(
    "select",
    { onchange: run },
    ...Object.entries(ENGINES).map(([value, label]) =>
      h("option", { value, selected: value === server.status.engine }, label),
    ),
  );
  const form = textForm({
    name: "analyse",
    sample: SAMPLE,
    action: "Analyse",
    run,
    controls: [field("Engine", engine)],
  });
  Object.assign(current, { text: form.text, engine: () => engine.value });

  const [result, reasons, engines] = [h("div"), h("div"), h("div")];
  const [loadResult, loadReasons, loadEngines] = [result, reasons, engines].map(loader);
  const corrector = correction();
  const formats = exporter();
  const details = h(
    "div",
    { class: "columns", hidden: true },
    card("Derivation", reasons),
    h(
      "div",
      { class: "stack" },
      card("Correct a word", corrector.element),
      card("Engines", engines),
      card("Export", formats.element),
    ),
  );
  const element = h("section", { class: "stack" }, form.element, card("Pitch", result), details);
  let chosen = { text: "", index: 0 };

  /** @type {(analysis: Analysis, phrases: HTMLElement[], index: number) => void} */
  function select(analysis, phrases, index) {
    chosen = { text: analysis.text, index };
    phrases.forEach((phrase, i) => {
      phrase.ariaPressed = String(i === index);
      phrase.tabIndex = i === index ? 0 : -1;
    });
    loadReasons(() => derivation(analysis, index, engine.value));
    corrector.offer(analysis.phrases[index]);
  }

  /** @type {(analysis: Analysis, phrases: HTMLElement[]) => void} */
  function showDetails(analysis, phrases) {
    phrases.forEach((phrase, i) => {
      phrase.addEventListener("click", () => select(analysis, phrases, i));
      phrase.addEventListener("keydown", (event) => {
        const next = phrases[i + ARROWS[event.key]];
        next?.focus();
        next?.click();
      });
    });
    select(
      analysis,
      phrases,
      chosen.text === analysis.text ? Math.min(chosen.index, phrases.length - 1) : 0,
    );
    loadEngines(() => comparison(analysis.text));
    formats.show(analysis.text, engine.value);
  }

  async function run() {
    /** @type {Awaited<ReturnType<typeof drawSentence>> | undefined} */
    let drawn;
    const shown = await loadResult(async () => {
      if (!form.text().trim()) return [hint("Type or paste Japanese text to see its pitch.")];
      drawn = await drawSentence(form.text(), engine.value, "button");
      return [
        drawn.element,
        unreadable(drawn.analysis),
        drawn.phrases.length ? key() : hint("Nothing here is spoken."),
      ];
    });
    if (!shown) return;
    details.hidden = !drawn?.phrases.length;
    if (drawn?.phrases.length) showDetails(drawn.analysis, drawn.phrases);
  }

  return { id: "analyse", title: "Analyse", element, show: keepFresh(element, run) };
}

function key() {
  return hint(
    "Choose a phrase to see how it was derived. ",
    h(
      "span",
      { class: "key" },
      h("i", { class: "dot nucleus" }),
      "the pitch falls after this mora",
    ),
    " ",
    h("span", { class: "key" }, h("i", { class: "dot" }), "devoiced"),
  );
}

/** @param {Analysis} analysis */
function unreadable(analysis) {
  const words = new Set(analysis.words.filter((word) => word.unreadable).map((word) => word.text));
  return (
    words.size > 0 && notice("warning", "Could not be read: ", japanese([...words].join("、")))
  );
}
