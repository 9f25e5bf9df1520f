// @ts-check
// Takes furigana from the `html` format, so that the page and the command place them alike.
import { h } from "./dom.js";

/** @typedef {Map<number, {length: number, kana: string}>} Furigana By offset in the text. */

/**
 * Only offsets and kana are read; no parsed node enters the page.
 *
 * @param {string} html
 * @returns {Furigana}
 */
export function readFurigana(html) {
  /** @type {Furigana} */
  const furigana = new Map();
  let offset = 0;
  /** @param {Node} node */
  function visit(node) {
    if (node instanceof Text) offset += node.length;
    if (node.nodeName === "RT") return;
    const start = offset;
    node.childNodes.forEach(visit);
    // The ruby directly inside a phrase holds its pitch.
    if (node.nodeName === "RUBY" && node.parentNode?.nodeName === "RUBY") {
      furigana.set(start, { length: offset - start, kana: node.lastChild?.textContent ?? "" });
    }
  }
  visit(new DOMParser().parseFromString(html, "text/html").body);
  return furigana;
}

/** @type {(span: import("./types.js").Span, furigana: Furigana) => HTMLElement} */
export function withFurigana({ text, start }, furigana) {
  const element = h("span", { class: "written" });
  for (let at = 0; at < text.length;) {
    const ruby = furigana.get(start + at);
    const piece = text.slice(at, at + (ruby?.length || 1));
    element.append(ruby ? h("ruby", {}, piece, h("rt", {}, ruby.kana)) : piece);
    at += piece.length;
  }
  element.normalize();
  return element;
}
