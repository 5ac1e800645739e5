// The curves that are not selected. They are kept as a picture, which slides and stretches during a gesture and is painted anew
// at rest.

/** @import { Item, Pixel } from "./types.js" */
import * as api from "./api.js";
import { camera, extentOf, project, tolerance } from "./camera.js";
import { messageOf, tell } from "./message.js";
import { addTraces, stroke, styled } from "./paint.js";
import { shows, state } from "./state.js";

// A drawing of up to this many coordinates is painted whole in every frame. While a larger one turns, only so many are.
const QUICK = 40_000;

// Short paths are rasterised far faster than one long one.
const BATCH = 16;

const picture = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
let painted = { ...camera, drawing: state.drawing, size: 0, color: "", stale: true, thinned: false };

export const invalidate = () => void (painted.stale = true);

/** The visible items whose boxes reach a rectangle of the canvas. */
function within(left = 0, top = 0, right = camera.width, bottom = camera.height) {
  /** @type {{ item: Item, index: number }[]} */
  const found = [];
  state.drawing?.items.forEach((item, index) => {
    const [x, y, width, height] = extentOf(item.outline.box);
    const reaches = x + width >= left && x - width <= right && y + height >= top && y - height <= bottom;
    if (reaches && shows(item)) found.push({ item, index });
  });
  return found;
}

/** @type {(context: CanvasRenderingContext2D, color: string, atRest: boolean) => void} */
export function paintBackdrop(context, color, atRest) {
  const turned = painted.up !== camera.up;
  const moved = painted.thinned || painted.center !== camera.center || painted.scale !== camera.scale;
  const outdated = painted.stale || painted.color !== color || edited();
  if (outdated || turned || (moved && (atRest || painted.size <= QUICK))) repaint(color, turned && !atRest);

  const [[x, y], stretch] = [project(painted.center), camera.scale / painted.scale];
  const [width, height] = [stretch * painted.width, stretch * painted.height];
  context.drawImage(picture.canvas, x - width / 2, y - height / 2, width, height);
}

/** Whether a curve in the picture has changed: the reply to an edit may come after another curve has been chosen. */
function edited() {
  const [before, now] = [painted.drawing, state.drawing];
  return before !== now && now?.items.some((item, index) => index !== state.selected && item !== before?.items[index]);
}

/** @type {(color: string, hurried: boolean) => void} */
function repaint(color, hurried) {
  const shown = within().filter(({ index }) => index !== state.selected);
  const size = shown.flatMap(({ item }) => item.outline.traces).reduce((sum, trace) => sum + trace.coordinates.length, 0);
  const stride = hurried ? Math.ceil(size / QUICK) : 1;
  const items = shown.filter((_, i) => i % stride === 0).map(({ item }) => item);

  picture.canvas.width = Math.ceil(camera.width * devicePixelRatio);
  picture.canvas.height = Math.ceil(camera.height * devicePixelRatio);
  picture.scale(picture.canvas.width / camera.width, picture.canvas.height / camera.height);
  for (const alike of Map.groupBy(items, ({ style }) => `${style?.ink} ${style?.dashes?.join()}`).values()) {
    const pen = styled({ color, width: 1 }, alike[0].style);
    const traces = alike.flatMap((item) => item.outline.traces);
    for (let i = 0; i < traces.length; i += BATCH) stroke(picture, pen, () => addTraces(picture, traces.slice(i, i + BATCH)));
  }
  painted = { ...camera, drawing: state.drawing, size, color, stale: false, thinned: stride > 1 };
}

/** The index of the curve under a pixel, if any. @type {(at: Pixel, reach: number) => number | undefined} */
export function pick([x, y], reach) {
  const near = within(x - reach, y - reach, x + reach, y + reach);
  picture.save();
  picture.resetTransform();
  const hit = [1, reach / 2, reach].map((radius) => near.find(({ item }) => {
    picture.lineWidth = 2 * radius;
    picture.beginPath();
    addTraces(picture, item.outline.traces);
    return picture.isPointInStroke(x, y);
  })).find(Boolean);
  picture.restore();
  return hit?.index;
}

/** Fetches finer outlines for the visible curves that zooming has left too coarse. */
export async function sharpen() {
  const coarse = within().map(({ item }) => item).filter((item) => item.outline.tolerance > 2 * tolerance());
  if (coarse.length === 0) return;
  try {
    const outlines = await api.outlines(coarse.map((item) => item.curve), tolerance() / 4);
    coarse.forEach((item, i) => {
      // A slower reply to an earlier request must not undo a finer one.
      if (outlines[i].tolerance < item.outline.tolerance) item.outline = outlines[i];
    });
    invalidate();
  } catch (failure) {
    tell(messageOf(failure), true);
  }
}
