// @ts-check
// The JSON that the server answers with, and what a view must offer.

/**
 * @typedef {object} View
 * @property {string} id Its name in the address.
 * @property {string} title
 * @property {HTMLElement} element
 * @property {(query: URLSearchParams) => void} show Called whenever the address names it.
 */

/**
 * @typedef {{error: string, file?: string, line?: number}} Problem
 * @typedef {{readOnly: boolean, generation: number, engine: string, formats: string[], corpusLines?: number, problem: Problem | null}} Status
 */

/**
 * @typedef {{text: string, start: number, end: number}} Span
 * @typedef {{text: string, high: boolean, devoiced?: boolean}} Mora
 * @typedef {{morae: Mora[], nucleus: number}} Pitch
 * @typedef {Span & {reading: string, lemma: string, partOfSpeech: string, unreadable: boolean}} Word
 * @typedef {Span & Pitch & {reading: string, pause: boolean, words: Word[], confidence?: number}} Phrase
 * @typedef {{text: string, phrases: Phrase[], words: Word[]}} Analysis
 */

/**
 * @typedef {object} Proposal
 * @property {string} rule
 * @property {string} file
 * @property {number} line
 * @property {string} verb
 * @property {string} notation
 * @property {string} fate
 * @property {number} [probability]
 * @property {Record<string, number>} [evidence]
 */

/**
 * @typedef {{step: string, text: string, before: string, after: string, proposals: Proposal[]}} Step
 * @typedef {{kind: string, phrase: number, by: string, proposals: Proposal[], steps: Step[]}} Decision
 */

/**
 * @typedef {{name: string, rules: {name: string, line: number, doc: string}[]}} RuleFile
 * @typedef {{text: string, version: string}} Source
 * @typedef {{rule: string, file: string, line: number, message: string}} Failure
 * @typedef {{text: string, before: string, after: string, rule?: string, mended?: number, broken?: number}} Change
 * @typedef {{failures: Failure[], lines: number, changes: Change[]}} Check
 */

/**
 * @typedef {{name: string, label: string}} Labelled
 * @typedef {Labelled & {text: string, nucleus: number, morae: string[], prosody: string}} Form
 * @typedef {Span & {lemma: string, class: string, forms: Form[]}} Conjugated
 * @typedef {{text: string, words: Conjugated[], classes: Labelled[]}} Conjugations
 */

/**
 * @typedef {object} Hearing
 * @property {boolean} ga Whether the last mora is an added が.
 * @property {{text: string, start: number, end: number}[]} morae
 * @property {{time: number, hertz: number}[]} f0 Only where there is voice.
 * @property {{accents: number[], probability: number}[]} candidates
 */

export {};
