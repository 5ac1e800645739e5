// Mouse, touch and keys on the canvas.

/** @import { Pixel, Point } from "./types.js" */
import { pick } from "./backdrop.js";
import { orbit, pan, zoom } from "./camera.js";
import { part } from "./dom.js";
import { grabberAt, grabLine, nudgePoint } from "./handles.js";
import { select } from "./session.js";
import { canvas, fitView } from "./stage.js";
import { state, update } from "./state.js";

// A press that wanders less than this many pixels is a click.
const CLICK = 3;

/** @type {Record<string, Pixel | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Map<number, Pixel>} */
const pointers = new Map();
/** @type {{ start: Pixel, moved: boolean, orbits: boolean, pivot?: Point, drag?: (by: Pixel) => void } | null} */
let press = null;

/** @type {(event: MouseEvent) => Pixel} */
const pixelOf = (event) => [event.offsetX, event.offsetY];

/** @type {(to: Pixel, from: Pixel) => Pixel} */
const minus = (to, from) => [to[0] - from[0], to[1] - from[1]];

/** @param {PointerEvent} event */
const reachOf = (event) => (event.pointerType === "touch" ? 20 : 10);

/** @type {typeof grabberAt} */
const grabber = (at, reach) => (state.workspace?.view ? state.panel?.grabberAt : grabberAt)?.(at, reach);

/** @type {(at: Pixel, reach: number) => void} */
function click(at, reach) {
  if (state.panel?.click?.(at, reach)) return;
  if (state.workspace?.view) state.workspace.view.click(at, reach);
  else select(pick(at, reach) ?? state.selected);
}

canvas.addEventListener("pointerdown", (event) => {
  const start = pixelOf(event);
  canvas.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, start);
  const plain = event.button === 0 && !event.shiftKey && pointers.size === 1;

  // A plain drag orbits a model, and pans a drawing.
  const orbits = state.workspace?.view
    ? plain
    : event.button === 2 || event.shiftKey || (plain && part("orbit").ariaPressed === "true");
  press = { start, moved: pointers.size > 1, orbits, drag: plain ? grabber(start, reachOf(event))?.() : undefined };
});

canvas.addEventListener("pointermove", (event) => {
  const [now, before] = [pixelOf(event), pointers.get(event.pointerId)];
  if (!press || !before) {
    canvas.style.cursor = grabber(now, reachOf(event)) ? "move" : "";
    return;
  }

  press.moved ||= Math.hypot(...minus(now, press.start)) > CLICK;
  if (!press.moved) return;
  pointers.set(event.pointerId, now);
  const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
  if (other) pinch(other, before, now);
  else if (press.drag) press.drag(minus(now, press.start));
  else if (press.orbits) orbit(minus(now, before), press.pivot ??= state.workspace?.view?.pivotAt(press.start));
  else pan(minus(now, before));
});

/** @type {(fixed: Pixel, before: Pixel, now: Pixel) => void} */
function pinch(fixed, before, now) {
  pan([(now[0] - before[0]) / 2, (now[1] - before[1]) / 2]);
  const factor = (Math.hypot(...minus(now, fixed)) + 1) / (Math.hypot(...minus(before, fixed)) + 1);
  zoom(factor, [(now[0] + fixed[0]) / 2, (now[1] + fixed[1]) / 2]);
}

/** @param {PointerEvent} event */
function release(event) {
  const clicked = event.type === "pointerup" && press && !press.moved && !press.drag;
  if (clicked) click(pixelOf(event), reachOf(event));
  pointers.delete(event.pointerId);
  if (pointers.size === 0) press = null;
}

canvas.addEventListener("pointerup", release);
canvas.addEventListener("pointercancel", release);
canvas.addEventListener("contextmenu", (event) => event.preventDefault());
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();

  // A pinch on a touchpad comes as small steps of the wheel with Ctrl held; some mice count in lines.
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.002)), pixelOf(event));
}, { passive: false });

canvas.addEventListener("keydown", (event) => {
  if (!event.metaKey && (!event.ctrlKey || event.altKey) && act(event)) event.preventDefault();
});

/** Does what a key asks, and tells whether it asked anything. @param {KeyboardEvent} event */
function act({ key, altKey, shiftKey }) {
  const arrow = ARROWS[key];
  const count = state.scene?.curve.points.length ?? 1;
  const nudge = state.scene?.shape ? grabLine(shiftKey ? 1 : undefined) : nudgePoint;
  if (arrow && altKey && !state.workspace?.view) nudge([8 * arrow[0], 8 * arrow[1]]);
  else if (arrow && shiftKey) orbit([12.5 * arrow[0], 12.5 * arrow[1]]);
  else if (arrow) pan([-40 * arrow[0], -40 * arrow[1]]);
  else if (key === "+" || key === "=") zoom(1.25);
  else if (key === "-") zoom(0.8);
  else if (key.toLowerCase() === "f") fitView(shiftKey);
  else if (key === "]" || key === "[") update({ point: (state.point + (key === "]" ? 1 : count - 1)) % count });
  else return false;
  return true;
}
