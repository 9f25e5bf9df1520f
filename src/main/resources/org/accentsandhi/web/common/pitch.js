// @ts-check
// Draws pitch: as a graph, or as kana under a line.
import { h, svg } from "./dom.js";

/** @typedef {import("./types.js").Pitch} Pitch */

const STEP = 26;
const HIGH = 8;
const LOW = 26;

/** @param {string} kana */
export const splitMorae = (kana) => [
  ...(kana.match(/.[ァィゥェォャュョヮぁぃぅぇぉゃゅょゎ]?/gu) ?? []),
];

/** @type {(morae: string[], nucleus: number) => Pitch} */
export const pitchOf = (morae, nucleus) => ({
  nucleus,
  morae: morae.map((text, i) => ({
    text,
    high: i === 0 ? nucleus === 1 : nucleus === 0 || i < nucleus,
  })),
});

/** @param {Pitch} pitch */
export const describe = ({ morae, nucleus }) =>
  `${morae.map((mora) => mora.text).join("")}, ${nucleus ? `falls after mora ${nucleus}` : "flat"}`;

/** @param {Pitch} pitch */
export function pitchGraph(pitch) {
  const { morae, nucleus } = pitch;
  const dots = morae.map((mora, i) => ({ mora, x: STEP * (i + 0.5), y: mora.high ? HIGH : LOW }));
  const points = dots.map(({ x, y }) => `${x},${y}`);
  // Only this tail tells a final nucleus from a flat phrase.
  if (nucleus === morae.length) points.push(`${STEP * morae.length},${LOW}`);
  const width = STEP * morae.length;
  return svg(
    "svg",
    {
      class: "graph",
      width,
      viewBox: `0 0 ${width} 54`,
      role: "img",
      "aria-label": describe(pitch),
    },
    svg("polyline", { points: points.join(" ") }),
    ...dots.map(({ mora, x, y }, i) =>
      svg(
        "g",
        { class: `${i + 1 === nucleus ? "nucleus" : ""} ${mora.devoiced ? "devoiced" : ""}` },
        svg("circle", { cx: x, cy: y, r: i + 1 === nucleus ? 5.5 : 4 }),
        svg("text", { x, y: 49 }, mora.text),
      ),
    ),
  );
}

/** @param {Pitch} pitch */
export function pitchLine(pitch) {
  return h(
    "span",
    { class: "pitch", lang: "ja", role: "img", "aria-label": describe(pitch) },
    ...pitch.morae.map((mora, i) =>
      h("span", { class: i + 1 === pitch.nucleus ? "high fall" : mora.high && "high" }, mora.text),
    ),
  );
}

/**
 * Draws the phrases of a line of `prosody` notation.
 *
 * @param {string} prosody
 */
export function prosodyLine(prosody) {
  const phrases = prosody
    .replace(/[$^?[]/g, "")
    .split(/[#_]/)
    .map((phrase) => {
      const fall = phrase.indexOf("]");
      return pitchOf(
        splitMorae(phrase.replace("]", "")),
        fall < 0 ? 0 : splitMorae(phrase.slice(0, fall)).length,
      );
    });
  return pitchLines(phrases);
}

/** @param {Pitch[]} phrases */
export const pitchLines = (phrases) => h("span", { class: "pitches" }, ...phrases.map(pitchLine));
