// @ts-check
// Draws the F0 curve over the morae. The drawing stretches, so its labels are HTML.
import { h, svg } from "../common/dom.js";

/** @typedef {import("../common/types.js").Hearing} Hearing */

/** The least that the scale spans, so that a level voice looks level. */
const LEAST_OCTAVES = 0.75;
const HEADROOM = 1.25;
/** Points further apart than this, in seconds, have no voice between them. */
const GAP = 0.015;

/** @param {Hearing} hearing */
export function curve({ morae, f0 }) {
  const [start, end] = [morae[0].start, morae[morae.length - 1].end];
  const frames = f0.filter(({ time }) => time >= start && time <= end);
  const voiced = frames.map(({ hertz }) => hertz);
  const [low, high] = [Math.min(...voiced), Math.max(...voiced)];
  const octaves = Math.max(LEAST_OCTAVES, HEADROOM * Math.log2(high / low));
  /** @type {(time: number) => number} */
  const x = (time) => (100 * (time - start)) / (end - start);
  /** @type {(hertz: number) => number} */
  const y = (hertz) => 50 - (100 * Math.log2(hertz / Math.sqrt(low * high))) / octaves;

  const path = frames.map(
    ({ time, hertz }, i) =>
      `${i > 0 && time - frames[i - 1].time < GAP ? "L" : "M"}${x(time)},${y(hertz)}h0`,
  );
  const marks = y(low) - y(high) < 12 ? [Math.sqrt(low * high)] : [low, high];
  const heights = morae.map((mora) => `${mora.text} ${height(mora, frames)}`);
  return h(
    "div",
    { class: "curve", role: "img", "aria-label": `Pitch: ${heights.join(", ")}` },
    ...morae.map((mora) =>
      h(
        "span",
        { class: "band", lang: "ja", style: `left:${x(mora.start)}%;right:${100 - x(mora.end)}%` },
        h("b", {}, mora.text),
      ),
    ),
    ...marks.map((hertz) =>
      h("span", { class: "mark", style: `top:${y(hertz)}%` }, `${Math.round(hertz)} Hz`),
    ),
    svg(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
      svg("path", { d: path.join("") }),
    ),
  );
}

/** @type {(mora: Hearing["morae"][0], frames: Hearing["f0"]) => string} */
function height({ start, end }, frames) {
  const sorted = frames
    .flatMap(({ time, hertz }) => (time >= start && time < end ? [hertz] : []))
    .sort((a, b) => a - b);
  return sorted.length ? `${Math.round(sorted[sorted.length >> 1])} Hz` : "unvoiced";
}
