// Finds the face or edge under a pixel, on the meshes. The server then finds the exact point.

/** @import { Pixel, Point } from "../types.js" */
/** @import { Hit, Instance } from "./types.js" */
import { camera, dot, extentOf, project, shift } from "../camera.js";
import { clamp } from "../dom.js";
import { state } from "../state.js";
import { endsOf, shownInstances } from "./instances.js";
import { heightOver, minus, plus, towardEye, unplace } from "./space.js";

// An edge takes the click within this share of the reach, which leaves room to pick a narrow face.
const EDGE_SHARE = 0.5;

// An edge counts as visible up to this many pixels behind what covers it.
const SLACK = 3;

// Of the edges near a click, only so many are tried for being visible.
const MOST_TRIED = 12;

/** @type {(at: Pixel, reach: number) => Instance[]} */
const near = ([x, y], reach) => shownInstances().filter(({ box }) => {
  const [middleX, middleY, width, height] = extentOf(box);
  return Math.abs(x - middleX) <= width + reach && Math.abs(y - middleY) <= height + reach;
});

/** @param {Point} point */
const remains = (point) => !state.plane || heightOver(state.plane, point) <= 0;

/** @type {(at: Pixel, reach: number) => Hit | undefined} */
export const pickAt = (at, reach) => edgeAt(at, EDGE_SHARE * reach) ?? faceAt(at);

/** @type {(at: Pixel) => Hit | undefined} */
export function faceAt(at) {
  const [toward, start] = [towardEye(), shift(camera.center, [at[0] - camera.width / 2, at[1] - camera.height / 2])];
  const { plane } = state;
  const hits = near(at, 0).flatMap((instance) => {
    const { number, closed, part } = instance;
    const all = crossings(instance, start, toward).filter(({ t }) => remains(plus(start, toward, t))).sort((a, b) => b.t - a.t);
    if (all.length === 0) return [];

    // Seeing a solid's face from behind means looking in through the section.
    const [{ t, triangle, front }] = all;
    const facing = plane ? dot(plane.normal, toward) : 0;
    return plane && closed && !front && facing > 0
      ? [{ number, t: -heightOver(plane, start) / facing, face: undefined }]
      : [{ number, t, face: /** @type {number | undefined} */ (part.faces.findLastIndex((first) => first <= triangle)) }];
  });
  const [first] = hits.sort((a, b) => b.t - a.t);
  return first && { number: first.number, face: first.face, point: plus(start, toward, first.t) };
}

/**
 * Where a line passes through an instance's triangles, by the method of Möller and Trumbore. The loop allocates nothing.
 * @type {(instance: Instance, start: Point, along: Point) => { t: number, triangle: number, front: boolean }[]}
 */
function crossings({ part: { positions: p, triangles }, placement }, start, along) {
  const [[ox, oy, oz], [dx, dy, dz]] = [unplace(placement, minus(start, placement[3])), unplace(placement, along)];
  const found = [];
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 3 * triangles[i], b = 3 * triangles[i + 1], c = 3 * triangles[i + 2];
    const ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
    const sx = ox - p[a], sy = oy - p[a + 1], sz = oz - p[a + 2];
    const hx = dy * vz - dz * vy, hy = dz * vx - dx * vz, hz = dx * vy - dy * vx;
    const determinant = ux * hx + uy * hy + uz * hz;
    const u = (sx * hx + sy * hy + sz * hz) / determinant;
    if (!(u >= 0 && u <= 1)) continue;
    const qx = sy * uz - sz * uy, qy = sz * ux - sx * uz, qz = sx * uy - sy * ux;
    const v = (dx * qx + dy * qy + dz * qz) / determinant;
    if (!(v >= 0 && u + v <= 1)) continue;
    found.push({ t: (vx * qx + vy * qy + vz * qz) / determinant, triangle: i / 3, front: determinant < 0 });
  }
  return found;
}

/** @type {(at: Pixel, reach: number) => Hit | undefined} */
function edgeAt(at, reach) {
  const toward = towardEye();
  const found = near(at, reach).filter(({ part }) => !part.curvatures).flatMap((instance) =>
    instance.part.edges.slice(1).flatMap((end, edge) => {
      const nearest = nearestOn(endsOf(instance, instance.part.edges[edge], end), at);
      return nearest.distance <= reach && remains(nearest.point) ? [{ ...nearest, number: instance.number, edge }] : [];
    }));

  // Of edges that lie behind one another, the front one is tried first.
  found.sort((a, b) => Math.round(a.distance) - Math.round(b.distance) || dot(toward, minus(b.point, a.point)));
  return found.slice(0, MOST_TRIED).find(({ point }) => {
    const cover = faceAt(project(point));
    return !cover || dot(toward, minus(cover.point, point)) <= SLACK / camera.scale;
  });
}

/**
 * The point of some segments that looks nearest to a pixel.
 * @type {(ends: Point[], at: Pixel) => { point: Point, distance: number }}
 */
function nearestOn(ends, [x, y]) {
  let best = { point: camera.center, distance: Infinity };
  for (let i = 0; i < ends.length; i += 2) {
    const [[x0, y0], [x1, y1]] = [project(ends[i]), project(ends[i + 1])];
    const share = clamp(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2) || 0, 0, 1);
    const distance = Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y);
    if (distance < best.distance) best = { point: plus(ends[i], minus(ends[i + 1], ends[i]), share), distance };
  }
  return best;
}
