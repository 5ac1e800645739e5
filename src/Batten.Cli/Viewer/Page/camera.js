// A parallel projection from space to the canvas, with the same angles as the figures of `batten plot`.

/** @import { Pixel, Point, Projection } from "./types.js" */
import { clamp, sizeOf } from "./dom.js";

export const camera = {
  azimuth: 0,
  elevation: 90,
  /** @type {Point} The point of space at the middle of the canvas. */
  center: [0, 0, 0],
  /** @type {Point} */
  right: [1, 0, 0],
  /** @type {Point} */
  up: [0, 1, 0],
  /** Pixels for one unit of length. */
  scale: 1,
  width: 1,
  height: 1,
};

/** @type {(() => void)[]} */
const listeners = [];
let fittedScale = 1;

/** @param {() => void} listener */
export const onMove = (listener) => void listeners.push(listener);

/** @param {Partial<typeof camera>} changes */
export function move(changes) {
  Object.assign(camera, changes);
  for (const listener of listeners) listener();
}

/** The length in space that a fifth of a pixel stands for: how near its curve an outline must be. */
export const tolerance = () => 0.2 / camera.scale;

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** How a direction of space looks, with y downwards. @type {(vector: Point) => Pixel} */
export const seen = (vector) => [dot(vector, camera.right), -dot(vector, camera.up)];

/** @type {(point: Point) => Pixel} */
export function project([x, y, z]) {
  const [across, down] = seen([x - camera.center[0], y - camera.center[1], z - camera.center[2]]);
  return [camera.width / 2 + camera.scale * across, camera.height / 2 + camera.scale * down];
}

/** Moves a point by some pixels, keeping its distance from the eye. @type {(point: Point, by: Pixel) => Point} */
export function shift(point, [across, down]) {
  const along = (/** @type {0 | 1 | 2} */ axis) =>
    point[axis] + (across * camera.right[axis] - down * camera.up[axis]) / camera.scale;
  return [along(0), along(1), along(2)];
}

/**
 * The middle of a box on the canvas, and half its width and height there.
 * @type {(box: [Point, Point]) => [...Pixel, ...Pixel]}
 */
export function extentOf([min, max]) {
  /** @type {Point} */
  const half = [(max[0] - min[0]) / 2, (max[1] - min[1]) / 2, (max[2] - min[2]) / 2];
  const reach = (/** @type {Point} */ axis) =>
    camera.scale * dot(half, [Math.abs(axis[0]), Math.abs(axis[1]), Math.abs(axis[2])]);
  return [...project([min[0] + half[0], min[1] + half[1], min[2] + half[2]]), reach(camera.right), reach(camera.up)];
}

/** @param {Pixel} by */
export const pan = ([across, down]) => move({ center: shift(camera.center, [-across, -down]) });

/**
 * Zooms about a pixel. Canvas coordinates are single precision, which sets how far.
 * @type {(factor: number, about?: Pixel) => void}
 */
export function zoom(factor, [x, y] = [camera.width / 2, camera.height / 2]) {
  const scale = clamp(camera.scale * factor, fittedScale / 1e4, fittedScale * 5e3);
  const kept = 1 - camera.scale / scale;
  move({ center: shift(camera.center, [kept * (x - camera.width / 2), kept * (y - camera.height / 2)]), scale });
}

/** @param {Projection} projection */
export function turnTo({ azimuth, elevation }) {
  const [sin, cos] = sinCos(azimuth);
  const [sinElevation, cosElevation] = sinCos(elevation);
  move({ azimuth, elevation, right: [cos, sin, 0], up: [-sinElevation * sin, sinElevation * cos, cosElevation] });
}

/** Turns about a point, which keeps its place on the canvas. @type {(by: Pixel, pivot?: Point) => void} */
export function orbit([across, down], pivot = camera.center) {
  const [x, y] = project(pivot);
  turnTo({ azimuth: camera.azimuth - 0.4 * across, elevation: clamp(camera.elevation + 0.4 * down, -90, 90) });
  move({ center: shift(pivot, [camera.width / 2 - x, camera.height / 2 - y]) });
}

/** @param {[Point, Point][]} boxes */
export function fit(boxes) {
  if (boxes.length === 0) return;
  const corner = (/** @type {0 | 1} */ end, /** @type {typeof Math.min} */ pick) =>
    boxes.map((box) => box[end]).reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  const [min, max] = [corner(0, Math.min), corner(1, Math.max)];
  Object.assign(camera, { center: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2] });
  camera.scale = 100 / sizeOf([min, max]);
  if (!Number.isFinite(camera.scale)) camera.scale = 1;

  // The boxes one by one are seen tighter than the box round them all.
  const [left, top, right, bottom] = boxes.map(extentOf).reduce(
    ([x0, y0, x1, y1], [x, y, width, height]) =>
      [Math.min(x0, x - width), Math.min(y0, y - height), Math.max(x1, x + width), Math.max(y1, y + height)],
    /** @type {[...Pixel, ...Pixel]} */ ([Infinity, Infinity, -Infinity, -Infinity]));
  const room = (/** @type {number} */ pixels) => Math.max(pixels - 130, pixels / 2);
  const scale = camera.scale * Math.min(room(camera.width) / (right - left), room(camera.height) / (bottom - top));
  fittedScale = Number.isFinite(scale) ? scale : camera.scale;
  const center = shift(camera.center, [(left + right - camera.width) / 2, (top + bottom - camera.height) / 2]);
  move({ center, scale: fittedScale });
}

/** Exact at right angles, so that a drag seen from the top leaves z as it is. @type {(degrees: number) => Pixel} */
function sinCos(degrees) {
  const exact = (/** @type {number} */ value) => (degrees % 90 === 0 ? Math.round(value) : value);
  return [exact(Math.sin((degrees * Math.PI) / 180)), exact(Math.cos((degrees * Math.PI) / 180))];
}
