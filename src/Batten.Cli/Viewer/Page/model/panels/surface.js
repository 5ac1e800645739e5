/** @import { Panel, Pixel, Point } from "../../types.js" */
/** @import { Shading, Surface } from "../types.js" */
import { project } from "../../camera.js";
import { html, short, sizeOf } from "../../dom.js";
import { dragged } from "../../handles.js";
import { addPolyline, paintDot, paintDots, stroke } from "../../paint.js";
import { choice, hint, layerSwitch, numberField, section, slider, table } from "../../panels/widgets.js";
import { startRevision } from "../../session.js";
import { redraw } from "../../stage.js";
import { state, update, watch } from "../../state.js";
import { fetchMeshes, nameOf, shownInstances, shownNumbers } from "../instances.js";
import { boxAround, minus, plus } from "../space.js";

const NET = { color: "#dd5a12", shape: "Ring", radius: 4, width: 1.5, opacity: 1, dashed: false };

// Control points within this share of the net's size are one point of a seam or a pole, and move together.
const COINCIDENT = 1e-12;

// The colors end at this quantile, so that a few sharp spots do not wash out the rest.
const QUANTILE = 0.9;

/** @type {Shading[]} */
const SHADINGS = ["color", "zebra", "gaussian", "mean"];
const EXPLANATIONS = [
  "",
  "Stripes break where tangents jump, and kink where curvature does.",
  "Blue is a saddle and red a dome or a bowl. White could be unrolled flat.",
  "Red bends towards the normal, and blue away from it.",
];

let point = 0;

/** The chosen surface, or else the first that shows. */
function current() {
  const { bodies = [], surfaces = [] } = state.drawing?.model ?? {};
  const number = [...state.chosenItems, ...shownNumbers()].find((each) => each >= bodies.length);
  return number === undefined ? undefined : { number, index: number - bodies.length, surface: surfaces[number - bodies.length] };
}

/** Starts a run of moves of the chosen control point that are one step to undo. */
function startMove() {
  const [chosen, index, revise] = [current(), point, startRevision()];
  const points = chosen?.surface.points ?? [];
  const near = COINCIDENT * sizeOf(boxAround(points));
  const together = points.map((other) => Math.hypot(...minus(other, points[index])) <= near);
  return (/** @type {(from: Point) => Point} */ move) => revise(async (drawing) => {
    if (!chosen || !drawing.model) return;
    const before = drawing.model.surfaces[chosen.index];
    const to = move(before.points[index]);
    const moved = before.points.map((at, i) => (together[i] ? plus(to, minus(at, before.points[index])) : at));
    const surface = { ...before, points: moved };
    const after = { ...drawing, model: { ...drawing.model, surfaces: drawing.model.surfaces.with(chosen.index, surface) } };
    const [refusal] = await fetchMeshes(after, [chosen.number]);
    if (refusal) throw new Error(refusal);
    return after;
  });
}

/** @param {Shading} shading */
function levelOf(shading) {
  const sizes = shownInstances().flatMap(({ part }) =>
    [...part.bending.filter((_, i) => i % 2 === (shading === "mean" ? 1 : 0))]);
  const sorted = Float32Array.from(sizes.filter(Number.isFinite), Math.abs).sort();

  // A flat or developable surface has only rounding to show, which must stay white.
  const least = 1e-3 / sizeOf(boxAround(shownInstances().flatMap(({ box }) => box))) ** (shading === "mean" ? 1 : 2);
  return Number(Math.max(sorted[Math.floor(QUANTILE * sorted.length)] ?? 0, least).toPrecision(2));
}

/** @param {Surface} surface */
const countsOf = ({ knots, degrees }) => knots.map((list, direction) => list.length - degrees[direction] - 1);

const shading = choice("Shading", ["Color", "Zebra", "Gaussian", "Mean"], (index) =>
  update({ look: { ...state.look, shading: SHADINGS[index], level: levelOf(SHADINGS[index]) } }));
const explanation = hint("");
const ramp = html("div", { class: "ramp" });
const isocurves = layerSwitch("Isocurves", true);
isocurves.input.addEventListener("change", () => update({ look: { ...state.look, isocurves: isocurves.input.checked } }));
const net = layerSwitch("The control net", true);
net.input.addEventListener("change", () => redraw());
const facts = table();
const chooser = slider("Point", 0, 1, choose);
const coordinates = ["x", "y", "z"].map((name, axis) =>
  numberField(name, (value) => startMove()((from) => /** @type {Point} */ (from.with(axis, value)))));
const editing = [
  section("Also show", isocurves.element, net.element),
  section("Control net", facts.element, chooser.element,
    html("div", { class: "fields" }, ...coordinates.map((field) => field.element)),
    hint("Drag a point on the model. Points that coincide move together, so seams and poles stay closed.")),
];

/** @param {number} index */
function choose(index) {
  point = index;
  refresh();
  redraw();
}

function refresh() {
  if (state.panel !== surfacing) return;
  const [chosen, index] = [current(), SHADINGS.indexOf(state.look.shading)];
  shading.set(index, chosen ? SHADINGS.length : 2);
  Object.assign(explanation, { textContent: EXPLANATIONS[index], hidden: index === 0 });
  const unit = state.drawing?.units ? ` /${state.drawing.units}${state.look.shading === "gaussian" ? "²" : ""}` : "";
  ramp.replaceChildren(...[-1, 0, 1].map((sign) => html("span", {}, short(sign * state.look.level) + (sign ? unit : ""))));
  ramp.hidden = index < 2;
  isocurves.input.checked = state.look.isocurves;
  for (const element of editing) element.hidden = !chosen;
  if (!chosen) return;

  const { points, degrees } = chosen.surface;
  const counts = countsOf(chosen.surface);
  point = Math.min(point, points.length - 1);
  facts.set([["Surface", nameOf(chosen.number)], ["Degrees", degrees.join(" × ")], ["Points", counts.join(" × ")]]);
  Object.assign(chooser.input, { max: points.length - 1, valueAsNumber: point });
  chooser.output.textContent = `${Math.floor(point / counts[1])} in u, ${point % counts[1]} in v`;
  coordinates.forEach((field, axis) => field.set(points[point][axis], sizeOf(boxAround(points))));
}

const shownNet = () => (net.input.checked ? current()?.surface : undefined);

/** @type {Panel} */
export const surfacing = {
  id: "surface",
  title: "Surface",
  about: "Reflections and curvature show flaws that plain shading hides.",
  sections: [section("Shading", shading.element, ramp, explanation), ...editing],

  paint(context, paper) {
    const surface = shownNet();
    if (!surface) return;
    const [pixels, [, inV]] = [surface.points.map(project), countsOf(surface)];
    stroke(context, { color: NET.color, width: 1, opacity: 0.6 }, () => pixels.forEach((at, i) => {
      if (i % inV > 0) addPolyline(context, pixels[i - 1], at);
      if (i >= inV) addPolyline(context, pixels[i - inV], at);
    }));
    paintDots(context, NET, pixels, paper);
    if (pixels[point]) paintDot(context, { ...NET, shape: "Disc", radius: 6 }, pixels[point], paper);
  },

  grabberAt([x, y], reach) {
    const points = shownNet()?.points ?? [];
    const distances = points.map(project).map((at) => Math.hypot(at[0] - x, at[1] - y));
    const index = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
    if (!(distances[index] <= reach)) return undefined;
    return () => {
      choose(index);
      const move = startMove();
      return (/** @type {Pixel} */ by) => move(() => dragged(points[index], by));
    };
  },
};

watch(["panel", "drawing", "look", "chosenItems", "hiddenItems", "refusal"], refresh);
