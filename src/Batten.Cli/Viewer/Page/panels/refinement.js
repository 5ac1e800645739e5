/** @import { Panel } from "../types.js" */
import { configure } from "../session.js";
import { state } from "../state.js";
import { hint, keyed, measured, section, slider, table } from "./widgets.js";

const steps = slider("Steps", 0, 7, (value) => configure({ steps: value }));
const bounds = table("Step", "Points", "Within");

/** @type {Panel} */
export const refinement = {
  id: "refinement",
  title: "Refinement",
  about: "Inserting a knot in the middle of every span leaves the curve as it is, "
    + "and brings its control polygon about four times closer.",
  layers: () => ["Curve", "Polygon", "Refinement"],
  sections: [
    section("Halve every span", steps.element),
    section("Distance from the curve", bounds.element, hint("Each is a proven bound on the Hausdorff distance.")),
  ],
  update(scene) {
    steps.input.value = steps.output.textContent = String(state.steps);
    const polygons = ["Polygon", "Refinement"].flatMap((layer) => scene.groups.filter((group) => group.layer === layer));
    bounds.set((scene.refinements ?? []).map(({ points, bound }, step) =>
      [keyed(String(step), polygons[step]?.pen.color), String(points), measured(bound, 3)]));
  },
};
