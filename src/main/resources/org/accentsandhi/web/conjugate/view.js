// @ts-check
// The Conjugate view: a text with its verbs and adjectives marked, and all their forms.
import { conjugate } from "../common/api.js";
import { button, card, h, hint } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { keepFresh } from "../common/server.js";
import { textForm } from "../common/text-form.js";
import { badge, classStyle, formTables } from "./forms.js";
import { createPopover } from "./popover.js";

/** @typedef {import("../common/types.js").Conjugations} Conjugations */

const SAMPLE =
  "朝早く起きて、静かな部屋で本を読みます。友達が来たら、おいしいパンを食べて、一緒に勉強します。";

/** @returns {import("../common/types.js").View} */
export function conjugateView() {
  const form = textForm({ name: "conjugate", sample: SAMPLE, action: "Conjugate", run });
  const result = h("div", { class: "stack" });
  const load = loader(result);
  const popover = createPopover();
  const element = h("section", { class: "stack" }, form.element, result, popover.element);

  /** @param {Conjugations} conjugations */
  function passage({ text, words, classes }) {
    const paragraph = h("p", { class: "passage", lang: "ja" });
    let done = 0;
    for (const word of words) {
      const node = h(
        "button",
        { type: "button", class: `conjugated ${classStyle(word.class, classes)}` },
        word.text,
        badge(word.class, classes),
      );
      popover.attach(node, word, classes);
      paragraph.append(text.slice(done, word.start), node);
      done = word.end;
    }
    paragraph.append(text.slice(done));
    return paragraph;
  }

  function run() {
    load(async () => {
      popover.hide();
      if (!form.text().trim())
        return [card("Text", hint("Type or paste Japanese text to see its verbs and adjectives."))];
      const found = await conjugate(form.text());
      const { words, classes } = found;
      return [
        card(
          "Text",
          passage(found),
          h(
            "ul",
            { class: "row legend" },
            ...classes.map(({ name, label }) => h("li", {}, badge(name, classes), label)),
          ),
          hint(
            words.length
              ? "Point at a word, tap it or tab to it to see all its forms."
              : "This text has no verb or adjective.",
          ),
        ),
        words.length > 0 &&
          card(
            "All forms",
            button("Print", () => print(), { class: "corner" }),
            ...formTables(found),
          ),
      ];
    });
  }

  return { id: "conjugate", title: "Conjugate", element, show: keepFresh(element, run) };
}
