/** @import { Panel } from "../../types.js" */
import { post } from "../../api.js";
import { button, html, sizeOf } from "../../dom.js";
import { download } from "../../download.js";
import { hint, numberField, section } from "../../panels/widgets.js";
import { state, watch } from "../../state.js";
import { instances, request, shownNumbers } from "../instances.js";

// The tolerance starts at the power of ten below this share of the model's size.
const SHARE_OF_SIZE = 1e-3;

const FORMATS = { STL: ".stl", "3MF": ".3mf", glTF: ".glb", OBJ: ".obj", PLY: ".ply" };

let tolerance = 1;
/** @type {string | undefined} */
let key;

const field = numberField("Tolerance", (value) => (tolerance = value));
const meaning = hint("");

/** @type {Panel} */
export const exporting = {
  id: "export",
  title: "Export",
  about: "Save the visible parts, uncut, as triangles. The mesh of a closed body is watertight, or you are told.",
  sections: [
    section("Accuracy", field.element, meaning),
    section("Save the mesh",
      html("div", { class: "buttons" }, ...Object.entries(FORMATS).map(([name, extension]) =>
        button(name, () => download(extension, () => post("export", { items: request(shownNumbers()), extension, tolerance }))))),
      hint("3MF and glTF keep colors and units, and hold a repeated part once.")),
  ],
};

watch(["drawing"], () => {
  if (state.drawing?.model?.key === key) return;
  key = state.drawing?.model?.key;
  tolerance = Number(`1e${Math.floor(Math.log10(SHARE_OF_SIZE * sizeOf(instances().box) || 1))}`);
  field.set(tolerance);
  meaning.textContent =
    `The greatest distance between a face and its triangles, in ${state.drawing?.units ?? "the file's unit"}.`;
});
