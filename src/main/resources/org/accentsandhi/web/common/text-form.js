// @ts-check
// The box that a view's text is typed into. The text outlives a reload of the page.
import { field, h } from "./dom.js";
import { afterTyping } from "./typing.js";

/** More than this makes a page too long to read, and slow to draw. */
const LIMIT = 10_000;

/** @param {{name: string, sample: string, action: string, run: () => void, controls?: HTMLElement[]}} options */
export function textForm({ name, sample, action, run, controls = [] }) {
  const key = `sandhi.text.${name}`;
  const input = h("textarea", {
    lang: "ja",
    rows: 2,
    spellcheck: "false",
    placeholder: "Type or paste Japanese text",
  });
  input.value = sessionStorage.getItem(key) ?? sample;
  const element = h(
    "form",
    { class: "card text-form" },
    field("Japanese text", input),
    h("div", { class: "row" }, ...controls, h("button", { class: "primary" }, action)),
  );

  const dropWaiting = afterTyping(input, submit);
  function submit() {
    dropWaiting();
    if (input.value.length <= LIMIT) sessionStorage.setItem(key, input.value);
    run();
  }
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
  });
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });

  function text() {
    if (input.value.length > LIMIT) {
      throw new Error(
        `This page shows up to ${LIMIT.toLocaleString("en")} characters. For more, use the sandhi command or the JSON API.`,
      );
    }
    return input.value;
  }
  return { element, text };
}
