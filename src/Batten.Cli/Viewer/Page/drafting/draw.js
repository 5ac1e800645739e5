/** @import { Drawing, Item, Panel, Pixel, Point } from "../types.js" */
/** @import { Drawn } from "./types.js" */
import { post } from "../api.js";
import { camera, project, tolerance } from "../camera.js";
import { button, html, part } from "../dom.js";
import { dragged } from "../handles.js";
import { addTraces, paintDot, stroke } from "../paint.js";
import { hint, section } from "../panels/widgets.js";
import { settled } from "../queue.js";
import { select, startRevision } from "../session.js";
import { redraw } from "../stage.js";
import { shows, state, watch } from "../state.js";
import { deleteButton } from "./delete.js";
import { endsOf } from "./joints.js";
import { fields, followDrawing, onOpening, optionField } from "./shown.js";

const PEN = { color: "#dd5a12", width: 2, opacity: 1, dashed: false, shape: "Ring", radius: 4.5 };

/** @type {{ kind: string, title: string, help: string, count?: number }[]} So many points finish one that has a count. */
const TOOLS = [
  { kind: "Spline", title: "Spline", help: "Click the points to pass through. Click the first again to close it." },
  { kind: "Polyline", title: "Lines", help: "Click the corners. Click the first again to close it." },
  { kind: "Arc", title: "Arc", help: "Click its start, a point on it, and its end.", count: 3 },
  { kind: "Circle", title: "Circle", help: "Click its center, and a point on it.", count: 2 },
];

/** @type {typeof TOOLS[number] | null} While there is none, a click selects. */
let tool = null;
/** @type {Point[]} */
let points = [];
/** @type {Drawn | null} */
let preview = null;

const toolButtons = TOOLS.map((each) => button(each.title, () => choose(each === tool ? null : each)));
const help = hint("");
const layer = html("select");
/** @type {(string | null)[]} */
let layers = [];
const coordinates = ["x", "y"].map((name) => optionField(name, () => {}));
const add = button("Add point", addTyped);
const finishButton = Object.assign(button("Finish", () => finish(false)), { className: "primary" });
const back = button("Take back", () => setPoints(points.slice(0, -1)));

/** @type {(kind: string, placed: Point[], closed: boolean) => Promise<Drawn>} */
const sketch = (kind, placed, closed) => post("sketch", { kind, points: placed, closed, tolerance: tolerance() });

const refresh = followDrawing(
  "draw",
  async () => (tool && points.length > 1 ? sketch(tool.count ? "Polyline" : tool.kind, points, false) : null),
  (answer) => {
    preview = points.length > 1 ? answer ?? preview : null;
    redraw();
  });

/** @param {Point[]} placed */
function setPoints(placed) {
  points = placed;
  add.disabled = !tool;
  back.disabled = points.length === 0;
  finishButton.disabled = points.length < (tool?.count ?? 2);
  refresh();
}

/** @param {typeof TOOLS[number] | null} next */
function choose(next) {
  tool = next;
  toolButtons.forEach((each, i) => (each.ariaPressed = String(TOOLS[i] === tool)));
  help.textContent =
    tool ? `${tool.help} Points snap to the ends of curves.` : "Choose what to draw. Until then, a click selects.";
  setPoints([]);
}

/** @param {Point} point */
function place(point) {
  const repeats = (/** @type {Point | undefined} */ other) => other?.every((value, axis) => value === point[axis]);
  if (repeats(points.at(-1))) return finish(false);
  if (repeats(points[0]) && points.length > 2) return finish(true);
  setPoints([...points, point]);
  if (points.length === tool?.count) finish(false);
}

function addTyped() {
  const [x, y] = coordinates.map((field) => field.value());
  if (x !== null && y !== null) place([x, y, points[0]?.[2] ?? camera.center[2]]);
  else coordinates[x === null ? 0 : 1].input.focus();
}

/** The nearest end within reach of a pixel, or else the point under it. @type {(at: Pixel, reach: number) => Point} */
function pointAt([x, y], reach) {
  const ends = [...points.slice(0, 1), ...points.slice(-1), ...(state.drawing?.items ?? []).filter(shows).flatMap(endsOf)];
  const near = ends.map((at) => ({ at, distance: Math.hypot(project(at)[0] - x, project(at)[1] - y) }))
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance);
  return near[0]?.at ?? dragged(camera.center, [x - camera.width / 2, y - camera.height / 2]);
}

/** A new curve takes the look of the first on its layer. @type {(drawing: Drawing, drawn: Drawn, on: string | null) => Item} */
function itemOf({ items }, drawn, on) {
  const look = items.find((item) => item.layer === on && shows(item))?.style;
  const number = items.reduce((last, item) => Math.max(last, item.number), 0) + 1;
  return { ...drawn, number, name: null, layer: on, style: look ? { ...look, fill: null } : null };
}

/** @param {boolean} closed */
function finish(closed) {
  if (!tool || finishButton.disabled) return;
  const [{ kind }, placed, on] = [tool, points, layers[layer.selectedIndex] ?? null];
  setPoints([]);
  startRevision()(async (drawing) => {
    const drawn = await sketch(kind, placed, closed).catch((failure) => {
      // The points come back, so that one can be taken back and placed again.
      if (tool?.kind === kind && points.length === 0) setPoints(tool.count ? placed.slice(0, -1) : placed);
      throw failure;
    });
    const item = itemOf(drawing, drawn, on);
    void settled().then(() => state.drawing?.items.includes(item) && select(state.drawing.items.indexOf(item)));
    return { ...drawing, items: [...drawing.items, item] };
  });
}

function listLayers() {
  if (state.panel !== draw) return;
  const items = state.drawing?.items ?? [];
  const chosen = layer.length > 0 ? layers[layer.selectedIndex] : items[state.selected]?.layer;
  layers = [...new Set(items.filter(shows).map((item) => item.layer))];
  if (layers.length === 0) layers = [null];
  layer.replaceChildren(...layers.map((name) => new Option(name ?? "No layer")));
  layer.selectedIndex = Math.max(layers.indexOf(chosen), 0);
}

for (const { input } of coordinates) {
  input.removeAttribute("min");
  input.addEventListener("keydown", ({ key }) => key === "Enter" && tool && addTyped());
}

part("canvas").addEventListener("keydown", ({ key }) => {
  if (state.panel !== draw) return;
  if (key === "Enter") finish(false);
  else if (key === "Backspace") back.click();
  else if (key === "Escape") choose(points.length > 0 ? tool : null);
});

onOpening(() => {
  layer.replaceChildren();
  choose(null);
});
watch(["panel", "drawing", "hiddenLayers"], listLayers);

/** @type {Panel} */
export const draw = {
  id: "draw",
  title: "Draw",
  about: "Add a curve, or delete the selected one.",
  sections: [
    section("New curve",
      html("div", { class: "buttons tools" }, ...toolButtons),
      help,
      html("div", { class: "buttons" }, finishButton, back),
      html("div", { class: "fields typed" }, ...coordinates.map((field) => field.element), add),
      fields(html("label", { class: "field" }, html("span", {}, "Layer"), layer))),
    section("Selected curve", deleteButton()),
  ],
  click(at, reach) {
    if (tool) place(pointAt(at, reach));
    return tool !== null;
  },
  paint(context, paper) {
    stroke(context, PEN, () => addTraces(context, preview?.outline.traces ?? []));
    for (const at of points) paintDot(context, PEN, project(at), paper);
  },
};
