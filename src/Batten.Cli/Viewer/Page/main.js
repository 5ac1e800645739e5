// Starts the page with the file that the command was given, or else with the gallery.

import * as api from "./api.js";
import "./chart.js";
import { html, part } from "./dom.js";
import { offerFormats, open, prepare, present } from "./files.js";
import { offerViews } from "./frame.js";
import "./gestures.js";
import "./list.js";
import { attempt } from "./message.js";
import { offerSectionFormats } from "./model/panels/section.js";
import { update } from "./state.js";
import "./timeline.js";

await attempt(async () => {
  const start = await api.start();
  offerFormats(start.formats);
  offerSectionFormats(start.formats);
  offerViews(start.views);
  part("readable").textContent = new Intl.ListFormat("en", { type: "disjunction" }).format(start.readable);
  part("cards").append(...start.examples.map(({ file, title, description, panel }) => {
    const picture = html("img", { src: `/api/pictures/${file}`, alt: "", loading: "lazy" });
    const card = html("button", { class: "card" }, picture, html("strong", {}, title), html("span", {}, description));
    card.addEventListener("click", () => open(() => api.example(file), panel));
    return card;
  }));

  if (start.document) present(await prepare(start.document));
  else update({ inGallery: true });
});
