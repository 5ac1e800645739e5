// Everything that the page shows, and who to tell when it changes.

/** @import { Drawing, Item, Panel, Point, Scene, Workspace } from "./types.js" */
/** @import { Hit, Plane, Shading } from "./model/types.js" */

export const state = {
  /** @type {Drawing | null} Replaced, never changed, so that one comparison tells whether to draw it again. */
  drawing: null,
  /** @type {ReadonlySet<string | null>} */
  hiddenLayers: new Set(),
  /** The index of the curve that the panels show. */
  selected: 0,
  /** The index of its control point that the keyboard and the edit panel work on. */
  point: 0,
  /** @type {Scene | null} */
  scene: null,
  /** @type {Workspace | null} */
  workspace: null,
  /** @type {Panel | null} */
  panel: null,
  /** Why there is no fresh scene. */
  error: "",
  /** Why the last edit was refused. It outlasts the scenes that follow, which may come with every frame. */
  refusal: "",
  inGallery: false,
  canUndo: false,
  canRedo: false,
  unsaved: false,

  /** @type {number | null} Null leaves the choice to the server, as it does for the level and the line. */
  t: null,
  /** @type {number | null} */
  level: null,
  /** @type {[Point, Point] | null} */
  line: null,
  members: 120,
  steps: 2,

  /** @type {ReadonlySet<number>} Bodies and surfaces of the model, by number. */
  hiddenItems: new Set(),
  /** @type {ReadonlySet<number>} */
  chosenItems: new Set(),
  /** @type {Hit[]} */
  picks: [],
  /** @type {Plane | null} */
  plane: null,
  /** @type {{ shading: Shading, level: number, isocurves: boolean }} The level is the curvature of the strongest color. */
  look: { shading: "color", level: 1, isocurves: true },

  /** The widest gap between two ends that counts as closed. */
  gap: 0.01,
  /** Whether the ends that meet a curve's end move with it. */
  keepsJoints: true,
};

/** @typedef {typeof state} State */

/** Whether neither its file nor the list hides a curve. @param {Item} item */
export const shows = (item) => !item.style?.hidden && !state.hiddenLayers.has(item.layer);

/** Whether the selected curve lies on a layer that shows. One that its file hides can be looked at by selecting it. */
export const selectedShows = () => !state.hiddenLayers.has(state.drawing?.items[state.selected]?.layer ?? null);

/** @type {{ keys: (keyof State)[], listener: () => void }[]} */
const watchers = [];

/**
 * @param {(keyof State)[]} keys
 * @param {() => void} listener Called whenever one of the keys has been set.
 */
export function watch(keys, listener) {
  watchers.push({ keys, listener });
}

/** @param {Partial<State>} changes */
export function update(changes) {
  Object.assign(state, changes);
  for (const { keys, listener } of watchers) {
    if (keys.some((key) => key in changes)) listener();
  }
}
