// @ts-check
// The Edit view: a rule file, what its edit would do, and the text under the rules in force.
import { errorNotice, ruleFiles } from "../common/api.js";
import { button, card, field, fill, h, hint, notice } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { current, drawSentence } from "../common/sentence.js";
import { onServerChange, server, whyReadOnly } from "../common/server.js";
import { conflictNotice } from "./conflict.js";
import { Draft } from "./draft.js";
import { createEditor } from "./editor.js";
import { createReview } from "./review.js";

/** @returns {import("../common/types.js").View} */
export function editView() {
  /** @type {Map<string, Draft>} Every file opened so far, so that changing files loses no edit. */
  const drafts = new Map();
  /** @type {Draft | undefined} */
  let draft;
  const editor = createEditor({ onChange: update, onSave: () => check(true) });
  const review = createReview({
    onChange: update,
    onError: (failed, line, message) => failed === draft && editor.goTo(line, message),
  });
  const files = h("select");
  files.addEventListener("change", () => open(new URLSearchParams({ file: files.value })));
  const rules = h("select");
  rules.addEventListener("change", () => goToRule(rules.value));
  const state = h("span", { class: "tag", role: "status" });
  const actions = [
    button("Revert", revert),
    button("Check", () => check(false)),
    button("Save", () => check(true), { class: "primary" }),
  ];
  const [notices, preview] = [h("div"), h("div", { class: "preview" })];
  const loadPreview = loader(preview);
  const element = h(
    "section",
    { class: "columns workshop" },
    h(
      "div",
      { class: "card" },
      h(
        "div",
        { class: "row toolbar" },
        field("File", files),
        field("Rule", rules),
        h("div", { class: "row actions" }, state, ...actions),
      ),
      notices,
      editor.element,
      hint("Ctrl+S saves, Ctrl+F finds, and Shift+Space types a tab in a table."),
    ),
    h(
      "div",
      { class: "stack" },
      card("Before you keep it", review.element),
      card("Your text", preview),
    ),
  );

  function update() {
    const locked = whyReadOnly();
    state.textContent = locked ? "Read-only" : draft?.dirty ? "Unsaved" : "Saved";
    state.classList.toggle("differs", Boolean(draft?.dirty));
    actions.forEach((action) => (action.disabled = Boolean(locked) || !draft?.dirty));
    for (const option of files.options)
      option.text = option.value + (drafts.get(option.value)?.dirty ? " *" : "");
    fill(notices, locked && notice("info", locked), draft && conflictNotice(draft, update));
  }

  /** @param {boolean} saving */
  function check(saving) {
    editor.unmark();
    if (draft?.dirty) review.check(draft, saving);
  }

  function revert() {
    editor.unmark();
    draft?.take(draft.conflict ?? draft.base);
    review.reset();
    update();
  }

  /** @param {string} name Found in the draft, whose lines may have moved since it was saved. */
  function goToRule(name) {
    const line = draft?.text.split("\n").findIndex((text) => text.includes(`rule "${name}"`)) ?? -1;
    if (line >= 0) editor.goTo(line + 1);
  }

  let latest = 0;
  /** @param {URLSearchParams} query A `file` and a `line`; without them, the open file is refreshed. */
  async function open(query) {
    const turn = ++latest;
    try {
      const list = await ruleFiles();
      const wanted =
        query.get("file") ??
        draft?.name ??
        (list.find((file) => file.name === "compounds.drl") ?? list[0])?.name;
      if (!wanted) throw new Error("The rule folder is empty.");
      const next = drafts.get(wanted) ?? (await Draft.open(wanted));
      await next.sync();
      if (turn !== latest) return;
      if (next !== draft) review.reset();
      drafts.set(wanted, (draft = next));
      const inFile = list.find((file) => file.name === wanted)?.rules ?? [];
      const line = Number(query.get("line"));
      const target = inFile.find((rule) => rule.line === line)?.name;
      fill(
        files,
        ...list.map(({ name }) => h("option", { value: name, selected: name === wanted }, name)),
      );
      fill(
        rules,
        h("option", { value: "" }, "Go to…"),
        ...inFile.map(({ name }) => h("option", { selected: name === target }, name)),
      );
      rules.disabled = inFile.length === 0;
      editor.open(next.doc, Boolean(whyReadOnly()));
      const { problem } = server.status;
      if (target && next.dirty) goToRule(target);
      else if (line)
        editor.goTo(
          line,
          problem?.file === wanted && problem.line === line ? problem.error : undefined,
        );
      update();
    } catch (error) {
      fill(notices, errorNotice(error));
    }
  }

  /** @param {URLSearchParams} query */
  function show(query) {
    open(query);
    // A link to the same line must work a second time.
    history.replaceState(null, "", "#edit");
    loadPreview(async () => [
      current.text().trim() &&
        (await drawSentence(current.text(), current.engine(), "span")).element,
      hint("The text in ", h("a", { href: "#analyse" }, "Analyse"), ", run again at each save."),
    ]);
  }

  onServerChange(() => element.hidden || !server.reachable || show(new URLSearchParams()));
  addEventListener("beforeunload", (event) => {
    if ([...drafts.values()].some((each) => each.dirty)) event.preventDefault();
  });
  return { id: "edit", title: "Edit", element, show };
}
