// Hands a file that the server has made to the browser.

/** @import { Drawing, Saved } from "./types.js" */
import { byId, html } from "./dom.js";
import { attempt, tell } from "./message.js";
import { settled } from "./queue.js";
import { state } from "./state.js";

/** @type {(suffix: string, make: (drawing: Drawing) => Promise<Saved>) => Promise<void>} */
export const download = (suffix, make) => attempt(async () => {
  byId("save-dialog", HTMLDialogElement).close();
  await settled();
  if (!state.drawing) return;
  const name = state.drawing.name.replace(/\.[^.]*$/, "") + suffix;
  const { content, warnings } = await make(state.drawing);
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (character) => character.charCodeAt(0))]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  tell(warnings.join("\n"));
});
