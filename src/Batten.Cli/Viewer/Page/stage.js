// The canvas: paints the drawing and the scene when something has changed, and keeps the legend in step.

/** @import { Group, Point } from "./types.js" */
import { invalidate, paintBackdrop, sharpen } from "./backdrop.js";
import { camera, extentOf, fit, move, onMove, project, seen, tolerance } from "./camera.js";
import { byId, html, part, short } from "./dom.js";
import { handles } from "./handles.js";
import { addPolyline, addTraces, paintDot, paintGroups, paintText, stroke, styled, unit } from "./paint.js";
import { configure } from "./session.js";
import { selectedShows, shows, state, watch } from "./state.js";

const REST_MS = 150;
const SELECTED = "#2680d0";

// A curve that reaches fewer pixels from its middle has no room for its weights.
const LABELED_REACH = 90;

export const canvas = byId("canvas", HTMLCanvasElement);
const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
let frame = 0;
let restTimer = 0;
let legendKey = "";
let sceneUp = camera.up;

export function redraw() {
  frame ||= requestAnimationFrame(paint);
}

/** Fits the selected curve with its control points, or else the visible curves. */
export function fitView(selectedOnly = false) {
  const items = state.drawing?.items ?? [];
  const boxes = selectedOnly || items.length === 1 || items.every((item) => item.style?.hidden)
    ? (items[state.selected]?.curve.points ?? []).map((point) => /** @type {[Point, Point]} */ ([point, point]))
    : items.filter(shows).map((item) => item.outline.box);
  measure();
  fit(state.workspace?.view?.boxes(selectedOnly) ?? boxes);
}

function measure() {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  if (width === 0 || height === 0 || (width === camera.width && height === camera.height)) return;

  // What was in view stays in view.
  const scale = camera.scale * Math.min(width, height) / Math.min(camera.width, camera.height);
  Object.assign(canvas, { width: Math.ceil(width * devicePixelRatio), height: Math.ceil(height * devicePixelRatio) });
  invalidate();
  move({ width, height, scale });
  paint();
}

function paint() {
  cancelAnimationFrame(frame);
  frame = 0;
  const { color } = getComputedStyle(canvas);
  const paper = getComputedStyle(document.documentElement).backgroundColor;
  context.setTransform(canvas.width / camera.width, 0, 0, canvas.height / camera.height, 0, 0);
  context.clearRect(0, 0, camera.width, camera.height);
  const view = state.workspace?.view;
  if (view) {
    view.paint(context, paper);
    showLegend([], paper);
  } else {
    paintCurves(color, paper);
  }

  state.panel?.paint?.(context, paper);
  paintScale(color);
}

/** @type {(color: string, paper: string) => void} */
function paintCurves(color, paper) {
  paintBackdrop(context, color, restTimer === 0);

  const outline = selectedShows() ? state.drawing?.items[state.selected]?.outline : undefined;
  const style = state.drawing?.items[state.selected]?.style ?? null;
  const groups = (outline ? state.scene?.groups : [])
    ?.map((group) => (group.layer === "Curve" ? { ...group, pen: styled(group.pen, style) } : group));
  const [, , ...reach] = outline ? extentOf(outline.box) : [];
  if (groups) paintGroups(context, groups, paper, Math.max(...reach) > LABELED_REACH);
  else if (outline) stroke(context, styled({ color: SELECTED, width: 2.25 }, style), () => addTraces(context, outline.traces));
  if (outline && state.scene && state.panel?.marksT) paintParameter(state.scene.facts.point);
  for (const { at, pen } of handles()) {
    if (pen) paintDot(context, pen, project(at), paper);
  }

  showLegend(groups ?? [], paper);
}

/** @param {Point} point The curve's point at t. */
function paintParameter(point) {
  const [x, y] = project(point);
  stroke(context, { color: SELECTED, width: 1.5 }, () => context.arc(x, y, 7, 0, 2 * Math.PI));
  paintText(context, "t", [x + 13, y + 10], SELECTED);
}

/** A bar of a round length and, unless seen from the top, the axes. @param {string} color */
function paintScale(color) {
  const power = 10 ** Math.floor(Math.log10(70 / camera.scale));
  const length = power * ([5, 2].find((factor) => factor * power * camera.scale <= 70) ?? 1);
  const [right, y] = [camera.width - 16, camera.height - 17];
  const left = right - length * camera.scale;
  stroke(context, { color, width: 1 }, () => addPolyline(context, [left, y - 3], [left, y + 3], [right, y + 3], [right, y - 3]));
  paintText(context, `${short(length)} ${state.drawing?.units ?? ""}`, [left - 6, y], color, "right");
  if (camera.elevation === 90 && camera.azimuth === 0) return;

  /** @type {[string, Point][]} */
  const axes = [["x", [1, 0, 0]], ["y", [0, 1, 0]], ["z", [0, 0, 1]]];
  for (const [name, axis] of axes) {
    const [[across, down], [outX, outY], x0, y0] = [seen(axis), unit(seen(axis)), right - 32, y - 56];
    stroke(context, { color, width: 1 }, () => addPolyline(context, [x0, y0], [x0 + 24 * across, y0 + 24 * down]));
    if (Math.hypot(across, down) > 0.1) paintText(context, name, [x0 + 24 * across + 8 * outX, y0 + 24 * down + 8 * outY], color);
  }
}

/** @type {(groups: Group[], paper: string) => void} */
function showLegend(groups, paper) {
  const titled = groups.filter((group) => group.title !== null);
  const key = JSON.stringify([paper, titled.map((group) => [group.title, group.pen])]);
  if (key === legendKey) return;
  legendKey = key;
  part("legend").replaceChildren(...titled.map(({ title, pen, traces, lines, dots }) => {
    const width = traces.length + lines.length > 0 ? 28 : 16;
    const sample = html("canvas", { width: 2 * width, height: 32 });
    sample.style.width = `${width}px`;
    const brush = /** @type {CanvasRenderingContext2D} */ (sample.getContext("2d"));
    brush.scale(2, 2);
    if (width > 16) stroke(brush, { ...pen, opacity: 1 }, () => addPolyline(brush, [2, 8], [width - 2, 8]));
    if (dots.length > 0) paintDot(brush, pen, [width / 2, 8], paper);
    return html("li", {}, sample, title ?? "");
  }));
}

// The scene's curves were made for one scale, and its crossings for one direction of view.
async function rest() {
  restTimer = 0;
  redraw();
  if (state.workspace?.view) return;
  const { scene } = state;
  if (scene && (scene.outline.tolerance > 2 * tolerance() || (scene.shape && sceneUp !== camera.up))) configure();
  sceneUp = camera.up;
  await sharpen();
  redraw();
}

function restLater() {
  clearTimeout(restTimer);
  restTimer = setTimeout(rest, REST_MS);
  redraw();
}

onMove(restLater);
watch(["selected", "hiddenLayers", "workspace"], () => {
  invalidate();
  restLater();
});
watch(["drawing", "scene", "point", "line"], redraw);
for (const type of ["focus", "blur", "keydown"]) canvas.addEventListener(type, redraw);
new ResizeObserver(measure).observe(canvas);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
