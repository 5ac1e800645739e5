/** @import { Panel } from "../types.js" */
import { hint, keyed, section, table } from "./widgets.js";

const values = table();

/** @type {Panel} */
export const basis = {
  id: "basis",
  title: "Basis",
  about: "A point of the curve is a weighted average of control points. The chart shows the basis function of each "
    + "control point over t, including the effect of its weight.",
  layers: () => ["Curve", "Polygon", "Knots", "Basis"],
  marksT: true,
  sections: [
    section("Basis functions at t", values.element,
      hint("The values are never negative, and always add up to 1. All other basis functions are 0 here.")),
  ],
  update({ chart }) {
    values.set((chart?.series ?? []).flatMap(({ index, color, marked }) =>
      (marked === null ? [] : [[keyed(`Point ${index}`, color), marked.toFixed(4)]])));
  },
};
