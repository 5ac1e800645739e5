// Fetches the meshes of a model, and places them.

/** @import { Drawing, Point } from "../types.js" */
/** @import { Body, Box, Instance, Items, Model, Part, PartHeader, Placement, Surface } from "./types.js" */
import * as api from "../api.js";
import { state } from "../state.js";
import { boxAround, cornersOf, middleOf, place, pointAt } from "./space.js";

/** @type {Placement} */
const IN_PLACE = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]];

/** An edit makes a new surface, so undoing it finds the old mesh again. @type {WeakMap<Body | Surface, Part>} */
const parts = new WeakMap();
/** @type {WeakMap<Model, { all: Instance[], box: Box }>} */
const placed = new WeakMap();

/** The bodies and then the surfaces. @type {(model?: Model | null) => (Body | Surface)[]} */
export const itemsOf = (model) => [...model?.bodies ?? [], ...model?.surfaces ?? []];

/** @param {number} number */
export function nameOf(number) {
  const { bodies = [], surfaces = [] } = state.drawing?.model ?? {};
  const index = number - bodies.length;
  return index < 0 ? bodies[number].name || `body ${number}` : surfaces[index]?.name || `surface ${index}`;
}

/** Names items to the server. @type {(numbers: number[], drawing?: Drawing | null) => Items} */
export function request(numbers, drawing = state.drawing) {
  const { key = "", bodies = [], surfaces = [] } = drawing?.model ?? {};
  return {
    key,
    bodies: numbers.filter((number) => number < bodies.length),
    surfaces: numbers.flatMap((number) => surfaces[number - bodies.length] ?? []),
    units: drawing?.units,
  };
}

/**
 * Fetches the meshes of some items, in ascending order, and returns the warnings.
 * @type {(drawing: Drawing, numbers: number[]) => Promise<string[]>}
 */
export async function fetchMeshes(drawing, numbers) {
  const packed = await api.binary("meshes", request(numbers, drawing));
  const [length] = new Uint32Array(packed, 0, 1);
  /** @type {{ parts: PartHeader[], partOfItem: number[], warnings: string[] }} */
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(packed, 4, length)));
  let end = 4 + length;
  const next = (/** @type {number} */ count) => /** @type {const} */ ([packed, (end += 4 * count) - 4 * count, count]);
  const made = header.parts.map((part) => ({
    ...part,
    positions: new Float32Array(...next(3 * part.vertices)),
    normals: new Float32Array(...next(3 * part.vertices)),
    bending: new Float32Array(...next(part.curvatures ? 2 * part.vertices : 0)),
    triangles: new Uint32Array(...next(3 * part.faces[part.faces.length - 1])),
    ends: new Float32Array(...next(6 * part.edges[part.edges.length - 1])),
  }));

  const items = itemsOf(drawing.model);
  header.partOfItem.forEach((part, i) => part >= 0 && parts.set(items[numbers[i]], made[part]));
  return header.warnings;
}

/** Every item of the open model that has a mesh, and the box around them all. */
export function instances() {
  const model = state.drawing?.model;
  let found = model && placed.get(model);
  if (!found) {
    const all = itemsOf(model).flatMap(instanceOf);
    found = { all, box: boxAround(all.flatMap(({ box }) => box)) };
    if (model) placed.set(model, found);
  }
  return found;
}

export const shownInstances = () => instances().all.filter(({ number }) => !state.hiddenItems.has(number));

/** The items that are not hidden, with or without a mesh. */
export const shownNumbers = () => [...itemsOf(state.drawing?.model).keys()].filter((number) => !state.hiddenItems.has(number));

/** @type {(item: Body | Surface, number: number) => Instance[]} */
function instanceOf(item, number) {
  const part = parts.get(item);
  if (!part) return [];
  const own = "placement" in item ? item.placement : IN_PLACE;
  const placement = /** @type {Placement} */ (own.with(3, place(own, middleOf(part.box))));
  const box = boxAround(cornersOf(part.box).map((corner) => place(own, corner)));
  return [{ number, part, placement, box, color: item.color, closed: "closed" in item && item.closed }];
}

/** The ends of some of an instance's segments, in space. @type {(instance: Instance, first: number, end: number) => Point[]} */
export const endsOf = ({ part: { ends }, placement }, first, end) => Array.from({ length: 2 * (end - first) }, (_, i) =>
  place(placement, pointAt(ends, 2 * first + i)));
