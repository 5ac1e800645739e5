// Deleting the selected curve, by a button or by the Delete key.

import { button, html, part } from "../dom.js";
import { startRevision } from "../session.js";
import { selectedShows, state, watch } from "../state.js";

/** The selected curve, if it can be seen. */
const target = () => (selectedShows() && !state.workspace?.view ? state.drawing?.items[state.selected] : undefined);

function deleteSelected() {
  const number = target()?.number;
  startRevision()(async (drawing) => {
    const items = drawing.items.filter((item) => item.number !== number);
    return items.length < drawing.items.length ? { ...drawing, items } : undefined;
  });
}

export function deleteButton() {
  const element = button("Delete", deleteSelected);
  watch(["drawing", "selected", "hiddenLayers", "workspace"], () =>
    Object.assign(element, { disabled: !target(), textContent: `Delete curve ${target()?.number ?? ""}`.trim() }));
  return html("div", { class: "buttons" }, element);
}

for (const id of ["canvas", "list"]) {
  part(id).addEventListener("keydown", ({ key, repeat }) => {
    if (key === "Delete" && !repeat) deleteSelected();
  });
}
