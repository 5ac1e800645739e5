// Starts the page with the file that the command was given, or else with the gallery.

import * as api from "./api.js";
import "./chart.js";
import { html, part } from "./dom.js";
import { offerFormats, open, present } from "./files.js";
import { offerViews } from "./frame.js";
import "./gestures.js";
import "./list.js";
import { attempt } from "./message.js";
import { update } from "./state.js";
import "./timeline.js";

await attempt(async () => {
  const start = await api.start();
  offerFormats(start.formats);
  offerViews(start.views);
  part("readable").textContent = new Intl.ListFormat("en", { type: "disjunction" }).format(start.readable);
  part("cards").append(...start.examples.map(({ file, title, description, panel }) => {
    const picture = html("img", { src: `/api/pictures/${file}`, alt: "", loading: "lazy" });
    const card = html("button", { class: "card" }, picture, html("strong", {}, title), html("span", {}, description));
    card.addEventListener("click", () => open(() => api.example(file), panel));
    return card;
  }));

  if (start.document) present(start.document);
  else update({ inGallery: true });
});
