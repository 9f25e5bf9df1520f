// @ts-check
// Highlighting for rule files and lexicon tables.

CodeMirror.defineSimpleMode("drl", {
  start: [
    { regex: /\/\/.*/, token: "comment" },
    { regex: /\/\*/, token: "comment", next: "comment" },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: "string" },
    { regex: /@\w+/, token: "meta" },
    { regex: /\$\w+/, token: "variable-2" },
    {
      regex:
        /(?:rule|when|then|end|package|import|global|function|query|declare|extends|salience|no-loop|ruleflow-group|not|exists|forall|from|accumulate|eval|and|or|in|matches|contains|memberOf|if|else|for|new|return)\b/,
      token: "keyword",
    },
    { regex: /(?:decide|prefer|propose|allow|move)\b/, token: "builtin" },
    { regex: /(?:true|false|null|[A-Z][A-Z_\d]+|\d+(?:\.\d+)?)\b/, token: "atom" },
    { regex: /[A-Z]\w*/, token: "type" },
    { regex: /\w+/, token: null },
  ],
  comment: [
    { regex: /.*?\*\//, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
});

CodeMirror.defineSimpleMode("tsv", {
  start: [
    { regex: /#.*/, token: "comment", sol: true },
    { regex: /.+/, token: null },
  ],
});

/** @param {string} file */
export const modeOf = (file) => (file.endsWith(".drl") ? "drl" : "tsv");
