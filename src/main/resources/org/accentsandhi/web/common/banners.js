// @ts-check
// What holds for every view: a lost server, or rules that failed to reload.
import { fill, h, notice } from "./dom.js";
import { ruleLink } from "./rule-link.js";
import { onServerChange, server } from "./server.js";

/** @param {HTMLElement} element */
export function showBanners(element) {
  onServerChange(() => {
    const { problem } = server.status;
    fill(
      element,
      !server.reachable &&
        notice(
          "error",
          "The server does not answer. Your text and unsaved edits stay on this page.",
        ),
      problem &&
        notice(
          "warning",
          h("strong", {}, "A file did not load, so the last good rules are serving. "),
          problem.file && ruleLink(problem.file, problem.line ?? 1),
          h("pre", {}, problem.error),
        ),
    );
  });
}
