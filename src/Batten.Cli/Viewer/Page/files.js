// Opening, dropping, saving and exporting. Files pass through the browser; the server never sees a path.

/** @import { Drawing, Format } from "./types.js" */
import * as api from "./api.js";
import { turnTo } from "./camera.js";
import { button, byId, part } from "./dom.js";
import { download } from "./download.js";
import { openDrawingOrTable } from "./drafting/tables.js";
import { attempt, messageOf, tell } from "./message.js";
import { fetchMeshes, itemsOf } from "./model/instances.js";
import { settled } from "./queue.js";
import { begin, checkpoint, show } from "./session.js";
import { canvas, fitView } from "./stage.js";
import { shows, state } from "./state.js";
import { openPanel } from "./tabs.js";

const chooser = byId("file", HTMLInputElement);
const dialog = byId("save-dialog", HTMLDialogElement);
let latest = 0;

/** Fetches the meshes that a drawing needs to be shown. Without them its curves still can be. @param {Drawing} drawing */
export async function prepare(drawing) {
  const numbers = [...itemsOf(drawing.model).keys()];
  const failed = (/** @type {unknown} */ failure) => {
    tell(messageOf(failure), true);
    return [];
  };
  const warnings = numbers.length > 0 ? await fetchMeshes(drawing, numbers).catch(failed) : [];
  return { ...drawing, notes: [...drawing.notes, ...warnings] };
}

/** @type {(drawing: Drawing, panel?: string) => void} */
export const present = (drawing, panel) => begin(drawing, () => {
  openPanel(panel);
  turnTo(drawing.projection);
  fitView();
});

/**
 * The open drawing stays until the new one has been read.
 * @param {() => File | Promise<File>} getFile
 * @param {string} [panel] The one to open, if not the one that suits the file.
 */
export const open = (getFile, panel) => attempt(async () => {
  const ticket = ++latest;
  const drawing = await prepare(await openDrawingOrTable(await getFile()));
  await settled();
  if (ticket !== latest || (state.unsaved && !confirm(`Discard your edits to ${state.drawing?.name}?`))) return;
  const fromCard = document.activeElement?.closest("#gallery");
  present(drawing, panel);

  // The card has gone, and the keyboard's place with it.
  await settled();
  if (fromCard && !document.activeElement?.closest("header, main")) canvas.focus();
});

/** @param {Format[]} formats */
export function offerFormats(formats) {
  part("formats").append(...formats.map(({ name, extension }) => button(name, () => download(extension, async (drawing) => {
    const markSaved = checkpoint();
    const saved = await api.save(extension, drawing);
    markSaved();
    return saved;
  }))));
}

part("export-panel").addEventListener("click", () => download("-figure.svg", ({ items, units }) =>
  api.figure([items[state.selected]], show(), units)));
part("export-all").addEventListener("click", () => download("-figure.svg", ({ items, units }) =>
  api.figure(items.filter(shows), { ...show(), layers: ["Curve"] }, units)));
part("save").addEventListener("click", () => {
  part("figures").hidden = state.drawing?.items.length === 0;
  part("export-panel").hidden = Boolean(state.workspace?.view);
  dialog.showModal();
});
part("save-cancel").addEventListener("click", () => dialog.close());

part("open").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  const file = chooser.files?.[0];
  chooser.value = "";
  if (file) void open(() => file);
});

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    const { files } = event.dataTransfer;
    if (type !== "drop") return;
    if (files.length === 1) void open(() => files[0]);
    else tell("Drop one file at a time.", true);
  });
}

addEventListener("beforeunload", (event) => {
  if (state.unsaved) event.preventDefault();
});
