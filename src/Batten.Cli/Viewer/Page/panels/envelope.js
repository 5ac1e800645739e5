/** @import { Panel } from "../types.js" */
import { configure } from "../session.js";
import { state } from "../state.js";
import { hint, layerSwitch, section, slider } from "./widgets.js";

const level = slider("Level", 1, 2, (value) => configure({ level: value }));
const members = slider("Members", 2, 300, (value) => configure({ members: value }));
const curve = layerSwitch("The curve", false);
const polygon = layerSwitch("The control polygon", true);

/** @type {Panel} */
export const envelope = {
  id: "envelope",
  title: "Envelope",
  about: "Stop de Boor's algorithm early, and what is left is a curve of lower degree that touches this one. "
    + "Draw it for many parameters, and the curve appears as their envelope.",
  layers: () => [
    "Envelope",

    // A polyline has no family to appear out of.
    ...(curve.input.checked || state.drawing?.items[state.selected]?.curve.degree === 1 ? /** @type {const} */ (["Curve"]) : []),
    ...(polygon.input.checked ? /** @type {const} */ (["Polygon"]) : []),
  ],
  sections: [
    section("Family", level.element, members.element, hint("The member at t is drawn in green.")),
    section("Also show", curve.element, polygon.element),
  ],
  update({ curve: { degree } }) {
    const shown = Math.min(state.level ?? degree, degree - 1);
    Object.assign(level.input, { max: Math.max(degree - 1, 1), valueAsNumber: shown, disabled: degree < 3 });
    const kind = degree - shown === 1 ? "straight lines" : `curves of degree ${degree - shown}`;
    level.output.textContent = degree === 1 ? "none" : `${shown}: ${kind}`;
    members.input.value = members.output.textContent = String(state.members);
  },
};
