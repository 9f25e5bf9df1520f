// @ts-check
// Lists the views, and shows the one that the address names.
import { analyseView } from "./analyse/view.js";
import { takeToken } from "./common/api.js";
import { showBanners } from "./common/banners.js";
import { h } from "./common/dom.js";
import { watchServer } from "./common/server.js";
import { conjugateView } from "./conjugate/view.js";
import { editView } from "./edit/view.js";
import { listenView } from "./listen/view.js";

takeToken();
showBanners(/** @type {HTMLElement} */ (document.getElementById("banners")));
await watchServer();

/** @type {import("./common/types.js").View[]} */
const views = [analyseView(), editView(), conjugateView(), listenView()];
const links = views.map((view) => h("a", { href: `#${view.id}` }, view.title));
document.querySelector("nav")?.append(...links);
for (const view of views) {
  view.element.id = `${view.id}-view`;
  view.element.setAttribute("aria-label", view.title);
  document.querySelector("main")?.append(view.element);
}

function route() {
  const [id, query] = location.hash.slice(1).split("?");
  const current = views.find((view) => view.id === id) ?? views[0];
  views.forEach((view, i) => {
    view.element.hidden = view !== current;
    links[i].ariaCurrent = view === current ? "page" : null;
  });
  document.title = `${current.title} · Sandhi`;
  current.show(new URLSearchParams(query));
}

// Pasting the address of a restarted server changes only the fragment.
addEventListener("hashchange", () => (takeToken() ? location.reload() : route()));
route();
