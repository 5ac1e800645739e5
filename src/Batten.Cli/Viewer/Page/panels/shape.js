/** @import { Panel } from "../types.js" */
import { button, html } from "../dom.js";
import { configure } from "../session.js";
import { hint, layerSwitch, section, table } from "./widgets.js";

const curveCount = html("output", { id: "curve-crossings" });
const polygonCount = html("output", { id: "polygon-crossings" });
const verdicts = table();
const comb = layerSwitch("The curvature comb", false);

/** The server names faults as `batten shape --json` does. @param {string | null} fault */
const verdict = (fault) => (fault ? `not convex: ${fault === "jump" ? "discontinuity" : fault}` : "convex");

/** @type {Panel} */
export const shape = {
  id: "shape",
  title: "Shape",
  about: "No line crosses the curve more often than it crosses the control polygon, so a convex polygon gives a convex curve. "
    + "Drag the line and try.",
  layers: () => ["Curve", "Polygon", "Crossings", ...(comb.input.checked ? /** @type {const} */ (["Comb"]) : [])],
  sections: [
    section("Crossings",
      html("div", { class: "tally" }, html("div", {}, curveCount, "curve"), "≤", html("div", {}, polygonCount, "polygon")),
      hint("Drag a ring to turn the line. In space it stands for the plane that you see edge on."),
      html("div", { class: "buttons" }, button("Reset the line", () => configure({ line: null })))),
    section("Convexity", verdicts.element),
    section("Also show", comb.element),
  ],
  update({ shape: facts }) {
    curveCount.value = String(facts?.curveCrossings ?? "–");
    polygonCount.value = String(facts?.polygonCrossings ?? "–");
    if (!facts?.planar) return verdicts.set(facts ? [["Curve", "not planar, so it has no convexity"]] : []);
    const { polygonFault, curveFault, inflections } = facts;
    verdicts.set([["Polygon", verdict(polygonFault)], ["Curve", verdict(curveFault)], ["Inflections", String(inflections)]]);
  },
};
