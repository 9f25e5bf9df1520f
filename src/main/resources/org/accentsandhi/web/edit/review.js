// @ts-check
// Checks a draft and saves it. An edit that changes any result waits for the author's word.
import { ApiError, call } from "../common/api.js";
import { button, field, h, hint, notice } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { pollServer, server } from "../common/server.js";
import { report } from "./report.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("../common/dom.js").Child} Child */

/** @param {{onError: (draft: Draft, line: number, message: string) => void, onChange: () => void}} listeners */
export function createReview({ onError, onChange }) {
  const corpus = h("textarea", { lang: "ja", rows: 3, placeholder: "One sentence a line" });
  const upload = h("input", { type: "file" });
  upload.addEventListener(
    "change",
    async () => (corpus.value = (await upload.files?.[0]?.text()) ?? ""),
  );
  const findings = h("div", { class: "review", role: "status" });
  const load = loader(findings);
  const element = h(
    "div",
    {},
    findings,
    h(
      "details",
      {},
      h("summary", {}, "Corpus"),
      hint(
        server.status.corpusLines
          ? "Without one, the server’s --corpus is compared."
          : "Without one, the rules’ own examples are compared.",
      ),
      field("Sentences", corpus),
      field("Or a UTF-8 file", upload),
    ),
  );
  const reset = () =>
    load(async () => [
      hint(
        "Check shows which examples an edit breaks and what it changes, before anything is kept.",
      ),
    ]);

  /** @type {(draft: Draft, task: () => Promise<Child[]>) => Promise<void>} */
  async function attempt(draft, task) {
    findings.replaceChildren(notice("info", "Compiling and running the rules…"));
    await load(() =>
      task().catch(async (error) => {
        if (!(error instanceof ApiError)) throw error;
        if (error.status === 409) {
          await draft.sync();
          return [
            notice("warning", "Not saved: the file changed on disk. Choose a version first."),
          ];
        }
        if (error.status !== 422) throw error;
        const { file = draft.name, line } = error.body;
        if (line && file.endsWith(draft.name)) onError(draft, line, error.message);
        return [
          notice(
            "error",
            h("strong", {}, "Not saved. The last good rules keep serving."),
            h("pre", {}, error.message),
          ),
        ];
      }),
    );
    onChange();
  }

  /** @type {(draft: Draft, text: string) => Promise<Child[]>} */
  async function keep(draft, text) {
    await draft.save(text);
    await pollServer();
    return [notice("good", `Saved ${draft.name} and reloaded the rules.`)];
  }

  /** @type {(draft: Draft, saving: boolean) => Promise<void>} */
  const check = (draft, saving) =>
    attempt(draft, async () => {
      const { name, text } = draft;
      /** @type {import("../common/types.js").Check} */
      const found = await call("POST", "rules/check", {
        name,
        text,
        corpus: corpus.value.trim() ? corpus.value : undefined,
      });
      if (saving && found.failures.length + found.changes.length === 0) return keep(draft, text);
      // On a narrow screen the findings are below the editor.
      findings.scrollIntoView({ block: "nearest" });
      // Whatever was typed since has not been checked.
      const confirm = () =>
        draft.text === text ? attempt(draft, () => keep(draft, text)) : check(draft, true);
      return [
        draft.dirty &&
          h(
            "div",
            { class: "row" },
            button("Keep this edit", confirm, { class: "primary" }),
            hint("Nothing is saved yet."),
          ),
        ...report(found),
      ];
    });

  reset();
  return { element, check, reset };
}
