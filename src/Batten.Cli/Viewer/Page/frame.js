// The header, the tools over the canvas, and which of the gallery and the workspace shows.

/** @import { Projection } from "./types.js" */
import { camera, onMove, turnTo } from "./camera.js";
import { button, byId, html, part } from "./dom.js";
import { itemsOf } from "./model/instances.js";
import { redo, undo } from "./session.js";
import { fitView, redraw } from "./stage.js";
import { state, update, watch } from "./state.js";

const narrow = matchMedia("(max-width: 1150px)");

/** @param {Record<string, Projection>} views */
export function offerViews(views) {
  for (const [name, view] of Object.entries(views)) {
    const choice = button(name, () => {
      turnTo(view);
      fitView();
    });
    choice.className = "quiet";
    onMove(() => (choice.ariaPressed = String(camera.azimuth === view.azimuth && camera.elevation === view.elevation)));
    part("views").append(choice);
  }
}

function arrange() {
  const { drawing, inGallery } = state;
  part("gallery").hidden = !inGallery;
  part("workspace").hidden = inGallery || !drawing;
  const inModel = state.workspace?.id === "model";
  const listed = inModel ? itemsOf(drawing?.model) : drawing?.items;
  part("workspace").classList.toggle("folded", narrow.matches || (listed?.length === 1 && drawing?.notes.length === 0));
  part("toggle-list").textContent = inModel ? "Parts" : "Curves";
  part("fit-curve").textContent = inModel ? "Fit part" : "Fit curve";
  part("examples").ariaPressed = String(inGallery);
  document.body.classList.toggle("with-document", drawing !== null);
}

/** @type {(id: string, action: () => unknown) => void} */
const onClick = (id, action) => part(id).addEventListener("click", action);

onClick("undo", undo);
onClick("redo", redo);
onClick("fit", () => fitView());
onClick("fit-curve", () => fitView(true));
onClick("examples", () => update({ inGallery: !state.inGallery }));
onClick("tabs", () => state.inGallery && update({ inGallery: false }));
onClick("orbit", () => (part("orbit").ariaPressed = String(part("orbit").ariaPressed !== "true")));
onClick("toggle-list", () => (part("toggle-list").ariaExpanded = String(part("workspace").classList.toggle("listing"))));
onClick("theme", () => {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
  redraw();
});

addEventListener("keydown", (event) => {
  const inFilter = event.target === part("filter");
  /** @type {Record<string, string | undefined>} */
  const shortcuts = { z: event.shiftKey ? "redo" : "undo", y: "redo", s: "save", o: "open" };
  const id = shortcuts[event.key.toLowerCase()];
  if (!id || !(event.ctrlKey || event.metaKey) || inFilter || (!state.drawing && id !== "open")) return;
  event.preventDefault();
  part(id).click();
});

narrow.addEventListener("change", arrange);
watch(["inGallery", "workspace"], arrange);
watch(["canUndo", "canRedo", "unsaved"], () => {
  byId("undo", HTMLButtonElement).disabled = !state.canUndo;
  byId("redo", HTMLButtonElement).disabled = !state.canRedo;
  part("document-name").textContent = `${state.drawing?.name}${state.unsaved ? " · edited" : ""}`;
  document.title = `${state.drawing?.name} · Batten`;
});
watch(["hiddenLayers"], () => {
  const notes = state.drawing?.notes ?? [];
  part("notes").hidden = notes.length === 0;
  part("notes-summary").textContent = notes.length === 1 ? "1 note on this file" : `${notes.length} notes on this file`;
  part("notes-list").replaceChildren(...notes.map((note) => html("li", {}, note)));
});
