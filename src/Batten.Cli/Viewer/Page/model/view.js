// The model on the stage: shaded where there is WebGL 2, and else as a wireframe.

/** @import { Point, View } from "../types.js" */
/** @import { Instance } from "./types.js" */
import { camera, project } from "../camera.js";
import { addPolyline, addTraces, stroke, styled } from "../paint.js";
import { redraw } from "../stage.js";
import { shows, state, update, watch } from "../state.js";
import { endsOf, instances, shownInstances } from "./instances.js";
import { faceAt, pickAt } from "./picking.js";
import { Renderer } from "./renderer.js";
import { boxAround, heightOver, middleOf, minus, place, plus, pointAt, unplace } from "./space.js";

const WIRE = "#7d8a99";

/** @type {WebGL2RenderingContext | null | undefined} Undefined until a model is first shown. */
let gl;
/** @type {Renderer | undefined} */
let renderer;
let loaded = false;

/** The browser may take the context away at any time, and give it back empty. */
function startWebGL() {
  const canvas = document.createElement("canvas");
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    renderer = undefined;
    redraw();
  });
  canvas.addEventListener("webglcontextrestored", redraw);
  return canvas.getContext("webgl2", { stencil: true });
}

/** Tells whether it could. @param {CanvasRenderingContext2D} context */
function paintShaded(context) {
  if (gl === undefined) gl = startWebGL();
  if (!gl || gl.isContextLost()) return false;
  loaded &&= renderer !== undefined;
  renderer ??= new Renderer(gl);
  const onSurface = state.panel?.id === "surface";
  const picks = state.panel?.id === "inspect" ? state.picks : [];
  if (!loaded) renderer.load(instances(), state.hiddenItems, onSurface || state.picks.length > 0 ? new Set() : state.chosenItems);
  loaded = true;

  const { width, height } = context.canvas;
  if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, { width, height });
  const { shading, level, isocurves } =
    onSurface ? state.look : { shading: /** @type {const} */ ("color"), level: 1, isocurves: false };
  renderer.draw({ plane: state.plane, picks, shading, level, isocurves, edges: shading !== "zebra" });
  context.drawImage(gl.canvas, 0, 0, camera.width, camera.height);
  return true;
}

/** Adds what the section leaves of segments. @type {(context: CanvasRenderingContext2D, ends: Point[]) => void} */
export function addSegments(context, ends) {
  const { plane } = state;
  for (let i = 0; i < ends.length; i += 2) {
    const [from, to] = [ends[i], ends[i + 1]];
    const [start, end] = plane ? [heightOver(plane, from), heightOver(plane, to)] : [0, 0];
    const crossing = () => plus(from, minus(to, from), start / (start - end));
    if (start <= 0 || end <= 0) addPolyline(context, project(start > 0 ? crossing() : from), project(end > 0 ? crossing() : to));
  }
}

/** A file gives the edges of its bodies as curves too, and the meshes show those. */
const looseCurves = () => (state.drawing?.model?.bodies.length === 0 ? state.drawing.items.filter(shows) : []);

/**
 * The points of an instance that reach farthest to each side of the canvas, or those of a net that is shown.
 * @param {Instance} instance
 */
function extremesOf({ number, part: { positions }, placement }) {
  const { bodies = [], surfaces = [] } = state.drawing?.model ?? {};
  if (state.panel?.id === "surface" && number >= bodies.length) return surfaces[number - bodies.length].points;
  return [camera.right, camera.up].flatMap((axis) => [1, -1].map((sign) => {
    const [x, y, z] = unplace(placement, axis);
    let [farthest, most] = [0, -Infinity];
    for (let i = 0; i < positions.length; i += 3) {
      const reach = sign * (x * positions[i] + y * positions[i + 1] + z * positions[i + 2]);
      if (reach > most) [farthest, most] = [i / 3, reach];
    }
    return place(placement, pointAt(positions, farthest));
  }));
}

/** @type {View} */
export const modelView = {
  paint(context) {
    for (const instance of paintShaded(context) ? [] : shownInstances()) {
      const pen = { color: instance.color ?? WIRE, width: state.chosenItems.has(instance.number) ? 2 : 1 };
      stroke(context, pen, () => addSegments(context, endsOf(instance, 0, instance.part.ends.length / 6)));
    }
    for (const { style, outline } of looseCurves()) {
      stroke(context, styled({ color: WIRE, width: 1.25 }, style), () => addTraces(context, outline.traces));
    }
  },

  boxes(chosenOnly) {
    const chosen = shownInstances().filter(({ number }) => chosenOnly && state.chosenItems.has(number));
    const points = (chosen.length > 0 ? chosen : shownInstances()).flatMap(extremesOf);
    const curves = chosen.length > 0 ? [] : looseCurves();
    return [...points.map((point) => boxAround([point])), ...curves.map(({ outline }) => outline.box)];
  },

  // A second pick measures from the first, and a third starts again.
  click(at, reach) {
    const hit = pickAt(at, reach);
    const measures = hit && (hit.face ?? hit.edge) !== undefined && state.panel?.id === "inspect";
    const earlier = state.picks.length === 1 ? state.picks : [];
    update({ picks: measures ? [...earlier, hit] : [], chosenItems: new Set(hit && [hit.number]) });
  },

  pivotAt: (at) => faceAt(at)?.point ?? middleOf(boxAround(shownInstances().flatMap(({ box }) => box))),
};

watch(["drawing", "hiddenItems", "chosenItems", "picks", "panel"], () => {
  loaded = false;
  redraw();
});
watch(["plane", "look"], () => redraw());
