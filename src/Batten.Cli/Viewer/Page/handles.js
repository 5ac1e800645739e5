// What can be dragged on the canvas: the control points, and the two points of the line.

/** @import { Pen, Pixel, Point } from "./types.js" */
import { camera, project, shift } from "./camera.js";
import { part, tidy } from "./dom.js";
import { unit } from "./paint.js";
import { configure, edit, startGesture } from "./session.js";
import { selectedShows, state, update } from "./state.js";

/**
 * @typedef {object} Handle
 * @property {Point} at
 * @property {Pen} [pen] How to mark it, if the figure does not.
 * @property {() => (by: Pixel) => void} grab Starts a drag. The function returned takes the whole way from its start.
 */

/** @type {(color: string, shape: string) => Pen} */
const marker = (color, shape) => ({ color, shape, radius: 6, width: 2, opacity: 1, dashed: false });

/** Coordinates that the drag changes are rounded to what a pixel resolves. @type {(point: Point, by: Pixel) => Point} */
export function dragged(point, by) {
  const moved = shift(point, by).map((value, axis) => (value === point[axis] ? value : tidy(value, 0.5 / camera.scale)));
  return /** @type {Point} */ (moved);
}

/** @returns {Handle[]} */
export function handles() {
  const scene = state.scene;
  if (!scene || !selectedShows()) return [];

  const line = scene.shape && (state.line ?? scene.shape.line);
  const ends = (line ?? []).map((at, end) => ({
    at,
    pen: marker("#c167a8", "Ring"),
    grab: () => grabLine(end),
  }));
  const points = scene.groups.some((group) => group.layer === "Polygon") ? scene.curve.points : [];
  const marked = state.panel?.id === "edit" || part("canvas").matches(":focus-visible");
  return [...ends, ...points.map((at, index) => ({
    at,
    pen: index === state.point && marked ? marker("#dd5a12", "Disc") : undefined,
    grab: () => grabPoint(index),
  }))];
}

/** @param {number} index */
function grabPoint(index) {
  const [start, change] = [state.scene?.curve.points[index], startGesture()];
  update({ point: index });
  return (/** @type {Pixel} */ by) => start && change({ kind: "MovePoint", index, point: dragged(start, by) });
}

/** Moves the chosen point on from wherever the edits before have left it. @param {Pixel} by */
export function nudgePoint(by) {
  const index = state.point;
  edit(({ points }) => ({ kind: "MovePoint", index, point: dragged(points[index] ?? camera.center, by) }));
}

/** Starts to drag one of the line's two points, or else the whole line. @param {number} [end] */
export function grabLine(end) {
  const line = state.line ?? state.scene?.shape?.line;
  return (/** @type {Pixel} */ by) =>
    line && configure({ line: [end === 1 ? line[0] : dragged(line[0], by), end === 0 ? line[1] : dragged(line[1], by)] });
}

/**
 * The nearest handle within reach of a pixel, or else the line.
 * @type {(at: Pixel, reach: number) => Handle["grab"] | undefined}
 */
export function grabberAt([x, y], reach) {
  const near = handles()
    .map(({ at, grab }) => ({ grab, distance: Math.hypot(project(at)[0] - x, project(at)[1] - y) }))
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance);
  if (near.length > 0 || !state.scene?.shape || !selectedShows()) return near[0]?.grab;

  const [from, to] = (state.line ?? state.scene.shape.line).map(project);
  const [across, down] = unit([to[0] - from[0], to[1] - from[1]]);
  return Math.abs((x - from[0]) * down - (y - from[1]) * across) <= reach / 2 ? grabLine : undefined;
}
