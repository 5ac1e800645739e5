// The little linear algebra that drawing and picking need.

/** @import { Point } from "../types.js" */
/** @import { Box, Placement, Plane } from "./types.js" */
import { camera, dot } from "../camera.js";

/** @type {(a: Point, b: Point, times?: number) => Point} */
export const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => plus(a, b, -1);

/** @type {(a: Point, factor: number) => Point} */
export const scaled = (a, factor) => plus([0, 0, 0], a, factor);

/** @type {(a: Point, b: Point) => Point} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** The direction from the model to the eye. */
export const towardEye = () => cross(camera.right, camera.up);

/** @type {(placement: Placement, point: Point) => Point} */
export const place = ([x, y, z, origin], point) => plus(plus(plus(origin, x, point[0]), y, point[1]), z, point[2]);

/** A vector of space in a part's coordinates. Placements keep angles. @type {(placement: Placement, vector: Point) => Point} */
export const unplace = ([x, y, z], vector) => scaled([dot(x, vector), dot(y, vector), dot(z, vector)], 1 / dot(x, x));

/** @type {(coordinates: Float32Array, index: number) => Point} */
export const pointAt = (coordinates, index) => [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];

/** @type {(box: Box) => Point} */
export const middleOf = ([min, max]) => scaled(plus(min, max), 0.5);

/** @type {(box: Box) => Point[]} */
export const cornersOf = (box) => [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [box[i & 1][0], box[(i >> 1) & 1][1], box[i >> 2][2]]);

/** @type {(points: Point[]) => Box} */
export function boxAround(points) {
  const corner = (/** @type {typeof Math.min} */ pick) =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])], points[0] ?? [0, 0, 0]);
  return [corner(Math.min), corner(Math.max)];
}

/** How far a point is in front of a plane. @type {(plane: Plane, point: Point) => number} */
export const heightOver = ({ origin, normal }, point) => dot(normal, minus(point, origin));
