/** @import { Panel } from "../types.js" */
import { digitsFor, html, short, sizeOf } from "../dom.js";
import { hint, keyed, section, table } from "./widgets.js";

const ratios = table();
const point = table();

/** A polynomial Bézier curve cuts all sides alike, and a long row of one number tells nothing. @param {string[]} row */
const listed = (row) => (row.length > 3 && new Set(row).size === 1
  ? `all ${row.length} at ${row[0]}`
  : html("div", { class: "ratios" }, ...row.map((ratio) => html("span", {}, ratio))));

/** @type {Panel} */
export const cutting = {
  id: "cutting",
  title: "Corner cutting",
  about: "This is de Boor's algorithm. Each level divides every side of the polygon before it, in a ratio set by t, "
    + "the knots and the weights. The last level is the point on the curve. Slide t, or press play.",
  layers: () => ["Curve", "Polygon", "Cutting"],
  sections: [
    section("Cutting ratios", ratios.element, hint("0 is the start of a side, and 1 its end.")),
    section("Point at t", point.element),
  ],
  update(scene) {
    const levels = scene.groups.filter((group) => group.layer === "Cutting" && group.dots.length > 0);
    ratios.set((scene.ratios ?? []).map((row, i, all) => [
      keyed(`Level ${i + 1}`, levels.at(i === all.length - 1 ? -1 : i % 4)?.pen.color),
      listed(row.map((ratio) => ratio.toFixed(3))),
    ]));
    const size = sizeOf(scene.outline.box);
    point.set(scene.facts.point.map((value, axis) => ["xyz"[axis], short(value, digitsFor(value, size, 8))]));
  },
};
