/** @import { Panel } from "../types.js" */
import { project } from "../camera.js";
import { paintDots } from "../paint.js";
import { hint, section } from "../panels/widgets.js";
import { configure, startRevision } from "../session.js";
import { state, watch } from "../state.js";
import { complaint } from "./findings.js";
import { checkBox, fields, optionField } from "./shown.js";
import { fitTable } from "./tables.js";

const POINT = { color: "#dd5a12", width: 1, opacity: 1, dashed: false, shape: "Disc", radius: 3 };

const tolerance = optionField("Tolerance", refit, "through all");
const corners = optionField("Corners above, °", refit, "none");
const closed = checkBox("Closed", refit);
const summary = hint("");
const warnings = complaint();

/** The options whose fits are under way. @type {WeakSet<object>} */
const awaited = new WeakSet();

function refit() {
  const options = { tolerance: tolerance.value(), corners: corners.value(), closed: closed.input.checked };
  awaited.add(options);
  startRevision()(async (drawing) => {
    if (!drawing.table) return;
    const { items: [fitted], table } = await fitTable(drawing.table.file, options);
    return { ...drawing, table, items: [fitted, ...drawing.items.filter((item) => item.number !== fitted.number)] };
  });
  configure();
}

// The fields follow an undo, and go back to what holds after a refusal.
let shown = state.drawing?.table;
watch(["drawing", "refusal"], () => {
  const table = state.drawing?.table;
  if (!table || (table === shown && !state.refusal)) return;
  shown = table;
  summary.textContent = table.summary;
  warnings.set(table.warnings.join(" "));

  // A reply must not wipe what has been typed since its request.
  if (awaited.delete(table.options)) return;
  tolerance.input.value = String(table.options.tolerance ?? "");
  corners.input.value = String(table.options.corners ?? "");
  closed.input.checked = table.options.closed;
});

/** @type {Panel} */
export const fit = {
  id: "fit",
  title: "Fit",
  about: "A curve through the table's points. With a tolerance it passes near them, smoothly and with few control points.",
  offered: (drawing) => drawing.table !== undefined,
  sections: [
    section("Curve", fields(tolerance.element, corners.element), closed.element),
    section("Last fit", summary, warnings.element),
  ],
  paint: (context, paper) => paintDots(context, POINT, state.drawing?.table?.points.map(project) ?? [], paper),
};
