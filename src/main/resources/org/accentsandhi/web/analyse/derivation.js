// @ts-check
// One phrase's trace: each step, the rules that spoke, and what became of their outcomes.
import { call, ruleFiles } from "../common/api.js";
import { counted, h, hint, japanese } from "../common/dom.js";
import { pitchLine } from "../common/pitch.js";
import { ruleLink } from "../common/rule-link.js";

/** @typedef {import("../common/types.js").Decision} Decision */
/** @typedef {import("../common/types.js").Proposal} Proposal */
/** @typedef {import("../common/types.js").Step} Step */
/** @typedef {Map<string, string>} Docs */

/** @type {Record<string, string>} */
const FATES = {
  chosen: "won",
  moved: "then moved",
  weaker: "lost: a weaker verb",
  tied: "lost: a tie goes to the later rule",
  overruled: "lost: overruled",
  less_likely: "lost: less likely",
};

/**
 * @param {import("../common/types.js").Analysis} analysis
 * @param {number} index
 * @param {string} engine
 */
export async function derivation(analysis, index, engine) {
  const phrase = analysis.phrases[index];
  const [decisions, files] = await Promise.all([decisionsOf(analysis, index, engine), ruleFiles()]);
  /** @type {Docs} */
  const docs = new Map(files.flatMap((file) => file.rules.map((rule) => [rule.name, rule.doc])));
  const accent = decisions.filter((decision) => decision.kind === "nucleus");
  const others = decisions
    .filter((decision) => decision.kind !== "nucleus")
    .flatMap((decision) => decision.steps);
  const contested = accent.filter((decision) => decision.proposals.length > 1);
  return [
    h(
      "p",
      { class: "verdict" },
      h("strong", { lang: "ja" }, phrase.text),
      pitchLine(phrase),
      h("span", { class: "tag" }, phrase.nucleus ? `nucleus ${phrase.nucleus}` : "flat"),
      phrase.confidence !== undefined &&
        h("span", { class: "tag" }, `${percent(phrase.confidence)} confident`),
    ),
    steps([...accent.flatMap((decision) => decision.steps), ...contested.map(choice)], docs),
    h(
      "details",
      {},
      h("summary", {}, `Readings and boundaries (${counted(others.length, "step")})`),
      steps(others, docs),
    ),
  ];
}

/**
 * Traces only the phrase's line, since a trace is many times the size of its text.
 *
 * @type {(analysis: import("../common/types.js").Analysis, index: number, engine: string) => Promise<Decision[]>}
 */
async function decisionsOf({ text, phrases }, index, engine) {
  const spoken = phrases.map(
    (phrase) => phrase.words.find((word) => word.reading)?.start ?? phrase.start,
  );
  const start = text.slice(0, spoken[index]).lastIndexOf("\n") + 1;
  const earlier = spoken.filter((offset) => offset < start).length;
  /** @type {{decisions: Decision[]}} */
  const trace = await call("POST", "trace", { text: text.slice(start).split("\n")[0], engine });
  return trace.decisions.filter((decision) => decision.phrase === index - earlier);
}

/** @type {(decision: Decision) => Step} */
const choice = ({ by, proposals }) => ({
  step: "nucleus",
  text: by === "crf" ? "ranked by the CRF" : "chosen by the strongest rules",
  before: "",
  after: "",
  proposals,
});

/** @type {(list: Step[], docs: Docs) => HTMLElement} */
const steps = (list, docs) =>
  h(
    "ol",
    { class: "steps" },
    ...list.map((step) =>
      h(
        "li",
        {},
        h(
          "div",
          { class: "step" },
          h("span", { class: "kind" }, step.step),
          japanese(step.text),
          step.after &&
            h(
              "span",
              { class: "becomes" },
              step.before && notation(`${step.before} → `),
              notation(step.after),
            ),
        ),
        step.proposals.length === 0 && hint("No rule fired."),
        ...step.proposals.map((each) => proposal(each, docs)),
      ),
    ),
  );

/** @type {(proposal: Proposal, docs: Docs) => HTMLElement} */
function proposal(
  { rule, file, line, verb, fate, probability, evidence, notation: outcome },
  docs,
) {
  const features = Object.entries(evidence ?? {});
  const doc = docs.get(rule);
  // Each rule is explained once.
  docs.delete(rule);
  return h(
    "div",
    { class: `proposal ${fate}` },
    h(
      "div",
      { class: "row" },
      notation(outcome),
      h("span", { class: "fate" }, FATES[fate] ?? fate),
      probability !== undefined &&
        h(
          "span",
          { class: "probability" },
          h("meter", { value: probability, "aria-label": "Probability" }),
          percent(probability),
        ),
    ),
    h("div", { class: "by" }, `${verb} · `, line > 0 ? ruleLink(file, line, rule) : rule),
    doc && hint(doc),
    features.length > 0 &&
      h(
        "details",
        { class: "evidence" },
        h("summary", {}, "Evidence"),
        h(
          "pre",
          {},
          features
            .map(([name, weight]) => `${weight < 0 ? "" : "+"}${weight.toFixed(2)}  ${name}`)
            .join("\n"),
        ),
      ),
  );
}

/** @param {string} text Kana with `]` after the nucleus, or a constant's name. */
const notation = (text) =>
  h(
    "span",
    { class: "notation", lang: "ja" },
    ...text.split(/(\])/).map((piece) => (piece === "]" ? h("b", {}, piece) : piece)),
  );

/** @param {number} share */
const percent = (share) =>
  share < 0.005 ? "<1%" : share >= 0.995 && share < 1 ? ">99%" : `${Math.round(share * 100)}%`;
