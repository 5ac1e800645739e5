// What the user does to the drawing: choosing a curve, editing it, undoing.

/** @import { Curve, Drawing, Edit, Item, Scene, Show } from "./types.js" */
/** @import { State } from "./state.js" */
import * as api from "./api.js";
import { camera, tolerance } from "./camera.js";
import { sizeOf } from "./dom.js";
import { neighborsOf, withNeighbors } from "./drafting/joints.js";
import { messageOf } from "./message.js";
import { itemsOf } from "./model/instances.js";
import { enqueue, refreshWith } from "./queue.js";
import { state, update } from "./state.js";

/** @typedef {{ index: number, before: Drawing, after: Drawing, gesture: object }} Step The index is of the curve to select. */
/** @typedef {Edit | ((curve: Curve) => Edit)} Change A function is given the curve as all earlier edits have left it. */

/** The steps of the open drawing, and the last one that was saved. @type {{ done: Step[], undone: Step[], saved?: Step }} */
let history = { done: [], undone: [] };

/** The options of the figure that the open panel shows. @returns {Show} */
export const show = () => ({
  layers: state.panel?.layers?.() ?? ["Curve"],
  projection: { azimuth: camera.azimuth, elevation: camera.elevation },
  t: state.t,
  level: state.level,
  members: state.members,
  steps: state.steps,
  line: state.line,
});

/**
 * @param {Drawing} drawing
 * @param {() => void} frame Points the camera, once the drawing is on the page.
 */
export function begin(drawing, frame) {
  enqueue(async () => {
    history = { done: [], undone: [] };
    update({
      drawing, hiddenLayers: new Set(), inGallery: false, workspace: null, panel: null,
      ...standing(), ...selecting(mostTelling(drawing.items)), ...untouched(drawing),
    });
    frame();
    await compute(state.selected);
  });
}

/** @param {number} index */
export function select(index) {
  if (index !== state.selected) configure(selecting(index));
}

/**
 * Changes settings, and has the scene computed again.
 * @param {Partial<State>} changes
 */
export function configure(changes = {}) {
  update(changes);
  refreshWith(() => compute(state.selected));
}

/**
 * Starts a run of edits that are one step to undo. They stay with this curve, whatever is selected or opened meanwhile.
 * @returns {(change: Change) => void}
 */
export function startGesture() {
  const [index, revise] = [state.selected, startRevision()];

  // Those that it has at the start: an end must not pick up the others that it is dragged across.
  /** @type {ReturnType<typeof neighborsOf> | undefined} */
  let neighbors;
  return (change) => revise(async (drawing) => {
    const item = drawing.items[index];
    const scene = item && await compute(index, typeof change === "function" ? change(item.curve) : change);
    if (!scene) return;

    neighbors ??= neighborsOf(drawing, index);
    return withNeighbors(drawing, index, { ...item, curve: scene.curve, outline: scene.outline }, neighbors).catch((failure) => {
      configure();
      throw new Error(`A curve that is joined to this one cannot follow. ${messageOf(failure)}`);
    });
  });
}

/**
 * Starts a run of changes to the whole drawing that are one step to undo. Each is given the drawing as those before it have
 * left it, and returns the next, or nothing to leave it. One that throws is shown as a refusal.
 * @returns {(change: (drawing: Drawing) => Promise<Drawing | void>) => void}
 */
export function startRevision() {
  const [index, own, gesture] = [state.selected, history, {}];
  return (change) => enqueue(async () => {
    const before = state.drawing;
    if (!before || own !== history) return;
    const after = await change(before).catch((failure) => update({ refusal: messageOf(failure) }));
    if (!after) return;

    const earlier = own.done.at(-1)?.gesture === gesture ? own.done.pop() : undefined;
    own.done.push({ index, before: earlier?.before ?? before, after, gesture });
    own.undone = [];
    replace(after, state.selected);
  }, gesture);
}

/** @param {Change} change */
export const edit = (change) => startGesture()(change);

export const undo = () => enqueue(() => travel(history.done, history.undone, "before"));

export const redo = () => enqueue(() => travel(history.undone, history.done, "after"));

/** Notes the drawing as it is now. The function returned tells that this state has been saved. */
export function checkpoint() {
  const [own, step] = [history, history.done.at(-1)];
  return () => {
    own.saved = step;
    update(standing());
  };
}

/** The model as its file shows it. @type {(drawing: Drawing) => Partial<State>} */
const untouched = ({ model }) => ({
  hiddenItems: new Set(itemsOf(model).flatMap(({ hidden }, number) => (hidden ? [number] : []))),
  chosenItems: new Set(),
  picks: [],
  plane: null,
  look: { ...state.look, shading: "color" },
});

function standing() {
  const { done, undone, saved } = history;
  return { canUndo: done.length > 0, canRedo: undone.length > 0, unsaved: done.at(-1) !== saved };
}

/** The curve to start with: the largest visible one, preferring splines to arcs and those to lines. @param {Item[]} items */
function mostTelling(items) {
  const scores = items.map(({ curve, outline, style }) =>
    (style?.hidden ? -1 : 10 ** Math.min(curve.degree, 3) * sizeOf(outline.box)));
  return scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0);
}

/** @param {number} selected */
const selecting = (selected) => ({ selected, point: 0, scene: null, error: "", refusal: "", t: null, level: null, line: null });

/** @type {(from: Step[], to: Step[], side: "before" | "after") => Promise<void>} */
async function travel(from, to, side) {
  const step = from.pop();
  if (!step) return;
  to.push(step);
  replace(step[side], step.index);
  await compute(state.selected);
}

/** Shows another state of the drawing, with a curve selected if it is there. @type {(drawing: Drawing, index: number) => void} */
function replace(drawing, index) {
  const selected = Math.max(Math.min(index, drawing.items.length - 1), 0);
  const another = selected !== state.selected || drawing.items.length !== state.drawing?.items.length;
  update({ drawing, refusal: "", picks: [], ...standing(), ...(another ? selecting(selected) : {}) });
  if (another) configure();
}

/**
 * Asks for a curve's scene, after an edit if there is one, and shows it if that curve is still the selected one.
 * @type {(index: number, change?: Edit) => Promise<Scene | void>}
 */
async function compute(index, change) {
  const item = state.drawing?.items[index];
  if (!item) return;
  try {
    const matrix = state.panel?.id === "matrix";
    const scene = await api.scene({ curve: item.curve, show: show(), tolerance: tolerance(), matrix, edit: change });
    if (index === state.selected) update({ scene, error: "", point: Math.min(state.point, scene.curve.points.length - 1) });
    return scene;
  } catch (failure) {
    // An edit's refusal is shown even if another curve has been chosen since: it must not seem to have been made.
    if (change) update({ refusal: (index === state.selected ? "" : `Curve ${item.number}: `) + messageOf(failure) });
    else if (index === state.selected) update({ error: messageOf(failure) });
  }
}
