/** @import { Panel, Point, Scene } from "../types.js" */
import { button, digitsFor, html, short, sizeOf } from "../dom.js";
import { checkBox } from "../drafting/shown.js";
import { edit, startGesture } from "../session.js";
import { state, update } from "../state.js";
import { knotGroups, parameterOf } from "../timeline.js";
import { hint, measured, numberField, section, slider, table } from "./widgets.js";

// The weight slider has this many steps for each factor of ten.
const STEPS = 50;

const facts = table();

const chosen = slider("Point", 0, 1, (point) => update({ point }));
const coordinates = ["x", "y", "z"].map((name, axis) => numberField(name, (value) => {
  const index = state.point;
  edit(({ points }) => ({ kind: "MovePoint", index, point: /** @type {Point} */ (points[index]?.with(axis, value)) }));
}));
const weight = numberField("Weight", (value) => edit({ kind: "SetWeight", index: state.point, value }));

/** @type {ReturnType<typeof startGesture> | null} */
let sliding = null;
const weightSlider = slider("Lighter or heavier", -1.5 * STEPS, 1.5 * STEPS, (step) => {
  sliding ??= startGesture();
  sliding({ kind: "SetWeight", index: state.point, value: Number((10 ** (step / STEPS)).toPrecision(3)) });
});
weightSlider.input.addEventListener("change", () => (sliding = null));

const joints = checkBox("Keep its ends joined to other curves", () => update({ keepsJoints: joints.input.checked }));
joints.input.checked = state.keepsJoints;

const knot = html("select");
const knotValue = numberField("Move to", (value) => {
  const group = state.scene && knotGroups(state.scene.curve)[knot.selectedIndex];
  if (group) edit({ kind: "MoveKnots", index: group.index, count: group.count, value });
});
knot.addEventListener("change", () => state.scene && listKnots(state.scene));

/** @param {Scene} scene */
function listKnots({ curve, facts: { domain: [start, end] } }) {
  const groups = knotGroups(curve);
  const options = groups.map(({ value, count }) =>
    new Option(`${short(value, digitsFor(value, end - start, 7))}${count > 1 ? ` (${count} times)` : ""}`, String(value)));
  const index = Math.min(knot.selectedIndex < 0 ? 1 : knot.selectedIndex, groups.length - 1);

  // Replacing the options would close the list under the user's hand.
  const same = options.length === knot.length && options.every((option, i) => option.isEqualNode(knot.options[i]));
  if (!same) knot.replaceChildren(...options);
  knot.selectedIndex = index;
  knotValue.set(groups[index].value, end - start);
}

/** @type {Panel} */
export const editing = {
  id: "edit",
  title: "Edit",
  about: "Each control point pulls the curve towards itself, and harder the greater its weight. "
    + "The knots set the range of t over which each control point acts.",
  layers: () => ["Curve", "Polygon", "Knots"],
  marksT: true,
  sections: [
    section("Curve", facts.element),
    section("Control points",
      chosen.element,
      html("div", { class: "fields" }, ...coordinates.map((field) => field.element)),
      html("div", { class: "fields" }, weight.element, weightSlider.element),
      joints.element),
    section("Knots and degree",
      html("div", { class: "fields" }, html("label", { class: "field" }, html("span", {}, "Knot"), knot), knotValue.element),
      html("div", { class: "buttons" },
        button("Insert knot at t", () => state.scene && edit({ kind: "InsertKnot", value: parameterOf(state.scene) })),
        button("Raise degree", () => edit({ kind: "ElevateDegree" }))),
      hint("Drag points on the drawing, and knots under the slider. Each repeat of a knot makes the curve less smooth there.")),
  ],
  update(scene) {
    const { curve, outline, facts: { length, closed, periodic, rational } } = scene;
    const kind = `${periodic ? "periodic" : closed ? "closed" : "open"}, ${rational ? "rational" : "polynomial"}`;
    facts.set([["Degree", `${curve.degree}, ${kind}`], ["Length", measured(length, 7)]]);

    joints.element.hidden = closed || state.drawing?.items.length === 1;
    Object.assign(chosen.input, { max: curve.points.length - 1, valueAsNumber: state.point });
    chosen.output.textContent = `${state.point} (0 to ${curve.points.length - 1})`;
    coordinates.forEach((field, axis) => field.set(curve.points[state.point][axis], sizeOf(outline.box)));
    weight.set(curve.weights[state.point]);
    if (!sliding) weightSlider.input.valueAsNumber = STEPS * Math.log10(curve.weights[state.point]);
    listKnots(scene);
  },
};
