// @ts-check
// The CodeMirror editor, with a marked line and an error under it.
import { h } from "../common/dom.js";

/** @param {{onChange: () => void, onSave: () => void}} listeners */
export function createEditor({ onChange, onSave }) {
  const element = h("div", { class: "editor" });
  const editor = CodeMirror(element, {
    lineNumbers: true,
    lineWrapping: true,
    indentUnit: 4,
    tabSize: 12,
    screenReaderLabel: "Rule file",
    extraKeys: {
      "Ctrl-S": onSave,
      "Cmd-S": onSave,
      // Tab moves the focus, so that the keyboard is not trapped. Tables need a way to type one.
      Tab: false,
      "Shift-Tab": false,
      "Shift-Space": (self) => self.replaceSelection(self.getMode().name === "tsv" ? "\t" : " "),
    },
  });
  let unmark = () => {};
  editor.on("changes", onChange);

  /**
   * @param {number} number Counted from 1.
   * @param {string} [error]
   */
  function goTo(number, error) {
    unmark();
    const doc = editor.getDoc();
    const line = Math.max(0, Math.min(number - 1, doc.lastLine()));
    const style = error ? "error-line" : "target-line";
    const handle = editor.addLineClass(line, "background", style);
    const widget = error ? doc.addLineWidget(line, h("div", { class: "line-error" }, error)) : null;
    unmark = () => {
      editor.removeLineClass(handle, "background", style);
      widget?.clear();
      unmark = () => {};
    };
    editor.focus();
    doc.setCursor(line, 0);
    editor.scrollTo(0, editor.heightAtLine(line, "local") - 80);
  }

  /** @type {(doc: CodeMirror.Doc, readOnly: boolean) => void} */
  function open(doc, readOnly) {
    if (editor.getDoc() !== doc) {
      unmark();
      editor.swapDoc(doc);
    }
    editor.setOption("readOnly", readOnly);
    editor.refresh();
  }

  return { element, open, goTo, unmark: () => unmark() };
}
