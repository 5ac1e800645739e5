// Keeps a contour whole: when an edit moves an end of a curve, the ends that met it go along.

/** @import { Drawing, Item, Point } from "../types.js" */
/** @import { Drawn } from "./types.js" */
import { post } from "../api.js";
import { tolerance } from "../camera.js";
import { shows, state } from "../state.js";

/** @typedef {{ index: number, meets: number[] }} Neighbor For its start and its end, which end of the edited curve, or -1. */

/** A curve's start and end. @type {(item: Item) => Point[]} */
export const endsOf = ({ outline: { traces } }) =>
  /** @type {Point[]} */ ([traces[0].coordinates.slice(0, 3), traces[traces.length - 1].coordinates.slice(-3)]);

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The ends of an open curve, or none. @param {Item} item */
function openEnds(item) {
  const ends = endsOf(item);
  return distance(ends[0], ends[1]) > state.gap ? ends : [];
}

/** The curves that show and end where one does. @type {(drawing: Drawing, edited: number) => Neighbor[]} */
export function neighborsOf({ items }, edited) {
  const own = state.keepsJoints ? openEnds(items[edited]) : [];
  return own.length === 0 ? [] : items
    .map((item, index) => ({
      index,
      meets: (index !== edited && shows(item) ? openEnds(item) : [])
        .map((end) => own.findIndex((at) => distance(at, end) <= state.gap)),
    }))
    .filter(({ meets }) => meets.some((end) => end >= 0));
}

/**
 * The drawing with a curve replaced, and its neighbors' ends moved to where its own have gone.
 * @type {(drawing: Drawing, index: number, edited: Item, neighbors: Neighbor[]) => Promise<Drawing>}
 */
export async function withNeighbors(drawing, index, edited, neighbors) {
  const items = drawing.items.with(index, edited);
  const before = endsOf(drawing.items[index]);

  // Inserting a knot or raising the degree moves an end by rounding alone.
  const moved = endsOf(edited).map((at, end) => (distance(at, before[end]) > state.gap * 1e-6 ? at : null));
  await Promise.all(neighbors.map(async (neighbor) => {
    const [start, end] = neighbor.meets.map((own) => moved[own] ?? null);
    if (!start && !end) return;
    /** @type {Drawn} */
    const drawn = await post("ends", { curve: items[neighbor.index].curve, start, end, tolerance: tolerance() });
    items[neighbor.index] = { ...items[neighbor.index], ...drawn };
  }));
  return { ...drawing, items };
}
