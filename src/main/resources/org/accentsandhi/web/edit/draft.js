// @ts-check
import { call } from "../common/api.js";
import { modeOf } from "./modes.js";

/** @typedef {import("../common/types.js").Source} Source */

/** @param {string} name */
const pathOf = (name) => `rules/${name.split("/").map(encodeURIComponent).join("/")}`;

/** An open file: the text being edited, and the version on disk that it began from. */
export class Draft {
  /** @type {Source | null} What is on disk now, where that and the draft have both changed. */
  conflict = null;

  /**
   * @param {string} name
   * @param {Source} base
   */
  constructor(name, base) {
    this.name = name;
    this.base = base;
    this.doc = new CodeMirror.Doc(base.text, modeOf(name));
  }

  /** @param {string} name */
  static async open(name) {
    return new Draft(name, await call("GET", pathOf(name)));
  }

  /** With the file's own line ends. */
  get text() {
    return this.doc.getValue(this.base.text.includes("\r\n") ? "\r\n" : "\n");
  }

  get dirty() {
    return this.doc.getValue() !== this.base.text.replace(/\r\n?/g, "\n");
  }

  /** Follows an outside edit, unless that would overwrite one made here. */
  async sync() {
    const { base } = this;
    /** @type {Source} */
    const disk = await call("GET", pathOf(this.name));
    if (base !== this.base) return;
    if (disk.version === base.version) this.conflict = null;
    else if (this.dirty && disk.text !== this.text) this.conflict = disk;
    else this.take(disk);
  }

  /** @param {Source} source Replaces the draft, which stays in the undo history. */
  take(source) {
    const cursor = this.doc.getCursor();
    if (source.text !== this.text) this.doc.setValue(source.text);
    this.doc.setCursor(cursor);
    this.base = source;
    this.conflict = null;
  }

  /** @param {Source} disk What the next save may overwrite. It goes into the undo history. */
  keepOver(disk) {
    const mine = this.text;
    this.take(disk);
    this.doc.setValue(mine);
  }

  /** @param {string} text */
  async save(text) {
    /** @type {{version: string}} */
    const { version } = await call("PUT", pathOf(this.name), { text, version: this.base.version });
    this.base = { text, version };
    this.conflict = null;
  }
}
