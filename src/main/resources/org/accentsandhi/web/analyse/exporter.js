// @ts-check
// Shows the text in any output format, to copy or download.
import { render } from "../common/api.js";
import { button, field, h } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { server } from "../common/server.js";

/** @type {Record<string, string>} */
const EXTENSIONS = {
  json: "json",
  voicevox: "json",
  hts: "lab",
  ssml: "xml",
  "ssml-google": "xml",
  html: "html",
  svg: "svg",
  anki: "tsv",
};

/**
 * Several results, one a line, are no longer one JSON or XML document.
 *
 * @type {Record<string, string>}
 */
const FOR_SEVERAL = { json: "jsonl", xml: "txt", svg: "html" };

export function exporter() {
  const format = h("select", { onchange: refresh });
  const output = h("div");
  const load = loader(output);
  const said = h("span", { class: "hint", role: "status" });
  let source = { text: "", engine: "" };

  function refresh() {
    said.textContent = "";
    load(async () => [
      h(
        "pre",
        { class: "output", lang: "ja", tabindex: 0 },
        await render(source.text, source.engine, format.value, true),
      ),
    ]);
  }

  const shown = () => output.querySelector("pre")?.textContent ?? "";

  async function copy() {
    try {
      await navigator.clipboard.writeText(shown());
      said.textContent = "Copied.";
    } catch {
      // Browsers keep the clipboard from pages that came over plain HTTP from another machine.
      getSelection()?.selectAllChildren(output);
      said.textContent = "Selected: now copy it.";
    }
  }

  function download() {
    const one = EXTENSIONS[format.value] ?? "txt";
    const extension = (shown().includes("\n") && FOR_SEVERAL[one]) || one;
    const head = extension === "html" ? '<!doctype html>\n<meta charset="utf-8">\n' : "";
    const href = URL.createObjectURL(new Blob([head, shown(), "\n"]));
    h("a", { href, download: `sandhi.${extension}` }).click();
    URL.revokeObjectURL(href);
  }

  /** @type {(text: string, engine: string) => void} */
  function show(text, engine) {
    if (format.length === 0)
      format.append(
        ...server.status.formats.map((name) => h("option", { selected: name === "prosody" }, name)),
      );
    source = { text, engine };
    refresh();
  }

  return {
    element: h(
      "div",
      {},
      h(
        "div",
        { class: "row" },
        field("Format", format),
        button("Copy", copy),
        button("Download", download),
        said,
      ),
      output,
    ),
    show,
  };
}
