// Draws the marks of a figure on a canvas.

/** @import { Group, Pen, Pixel, Style, Trace } from "./types.js" */
import { camera, project, seen } from "./camera.js";
import { clamp } from "./dom.js";

const FONT = "12.5px system-ui, Helvetica, Arial, sans-serif";

// The pixels between a label and the side of the canvas.
const MARGIN = 4;

// So few dots keep their size, however close they lie.
const FEW_DOTS = 12;

// The pixels that must show between the round ends of two dashes.
const LEAST_GAP = 2;

/** @typedef {Pick<Pen, "color" | "width"> & Partial<Pen> & { pattern?: number[] }} Stroke A pattern is in pixels. */

/**
 * A pen with the ink and dashes of a curve. Dashes have their true size, unless they would then run together.
 * @type {<T extends Stroke>(pen: T, style: Style | null) => T}
 */
export function styled(pen, style) {
  const dashes = style?.dashes ?? [];
  const widestGap = dashes.reduce((widest, length, i) => (i % 2 === 1 ? Math.max(widest, length) : widest), 0);
  const scale = Math.max(camera.scale, widestGap > 0 ? (pen.width + LEAST_GAP) / widestGap : 0);
  return { ...pen, color: style?.ink ?? pen.color, pattern: dashes.map((length) => length * scale) };
}

/**
 * Adds traces to the current path. This is the inner loop of a large drawing, so it projects in place.
 * @type {(context: CanvasRenderingContext2D, traces: Trace[]) => void}
 */
export function addTraces(context, traces) {
  const [[cx, cy, cz], [rx, ry], [ux, uy, uz]] = [camera.center, camera.right, camera.up];
  const { scale, width, height } = camera;
  for (const { cubic, coordinates: c } of traces) {
    const x = (/** @type {number} */ i) => width / 2 + scale * ((c[i] - cx) * rx + (c[i + 1] - cy) * ry);
    const y = (/** @type {number} */ i) => height / 2 - scale * ((c[i] - cx) * ux + (c[i + 1] - cy) * uy + (c[i + 2] - cz) * uz);
    context.moveTo(x(0), y(0));
    for (let i = 3; i < c.length; i += cubic ? 9 : 3) {
      if (cubic) context.bezierCurveTo(x(i), y(i), x(i + 3), y(i + 3), x(i + 6), y(i + 6));
      else context.lineTo(x(i), y(i));
    }
  }
}

/**
 * Strokes what a function adds to the path.
 * @type {(context: CanvasRenderingContext2D, pen: Stroke, draw: () => void) => void}
 */
export function stroke(context, pen, draw) {
  context.save();
  Object.assign(context, { strokeStyle: pen.color, lineWidth: pen.width, globalAlpha: pen.opacity ?? 1 });
  context.lineCap = context.lineJoin = "round";
  context.setLineDash(pen.dashed ? [5, 4] : pen.pattern ?? []);
  context.beginPath();
  draw();
  context.stroke();
  context.restore();
}

/** @type {(context: CanvasRenderingContext2D, ...pixels: Pixel[]) => void} */
export function addPolyline(context, ...pixels) {
  context.moveTo(...pixels[0]);
  for (const pixel of pixels.slice(1)) context.lineTo(...pixel);
}

/** @type {(context: CanvasRenderingContext2D, pen: Pen, at: Pixel, paper: string) => void} */
export function paintDot(context, { shape, radius: r, color, width }, [x, y], paper) {
  context.beginPath();
  if (shape === "Square") context.rect(x - r, y - r, 2 * r, 2 * r);
  else if (shape === "Diamond") addPolyline(context, [x - r, y], [x, y - r], [x + r, y], [x, y + r]);
  else context.arc(x, y, r, 0, 2 * Math.PI);
  const lineWidth = Math.min(Math.max(1.5, width), r / 2);
  Object.assign(context, { fillStyle: shape === "Ring" ? paper : color, strokeStyle: color, lineWidth });
  context.fill();
  if (shape === "Ring") context.stroke();
}

/** @type {(context: CanvasRenderingContext2D, text: string, at: Pixel, color: string, align?: CanvasTextAlign) => void} */
export function paintText(context, text, at, color, align = "center") {
  Object.assign(context, { fillStyle: color, textAlign: align, textBaseline: "middle" });
  context.font = FONT;
  context.fillText(text, ...at);
}

/**
 * Lines first, so that none covers a dot.
 * @type {(context: CanvasRenderingContext2D, groups: Group[], paper: string, labeled: boolean) => void}
 */
export function paintGroups(context, groups, paper, labeled) {
  for (const { pen, traces, lines } of groups) {
    // Stroked one by one, faint lines darken where they crowd.
    for (const trace of traces) stroke(context, pen, () => addTraces(context, [trace]));
    for (const [from, to] of lines) stroke(context, pen, () => addLine(context, project(from), project(to)));
  }

  for (const { pen, dots, labels } of groups) {
    paintDots(context, pen, dots.map(project), paper);
    for (const { at, away, text } of labeled ? labels : []) {
      const [[x, y], [across, down]] = [project(at), unit(seen(away))];
      const align = across > 0.4 ? "left" : across < -0.4 ? "right" : "center";
      paintLabel(context, text, [x, y], [12 * across, 16 * down], pen.color, align);
    }
  }
}

/**
 * A label beside a point. While the point is on the canvas, so is the whole label.
 * @type {(context: CanvasRenderingContext2D, text: string, at: Pixel, by: Pixel, color: string, align: CanvasTextAlign) => void}
 */
function paintLabel(context, text, [x, y], [across, down], color, align) {
  if (x < 0 || x > camera.width || y < 0 || y > camera.height) return;
  context.font = FONT;
  const { width } = context.measureText(text);
  const wanted = x + across - width * (align === "left" ? 0 : align === "right" ? 1 : 0.5);
  const left = clamp(wanted, MARGIN, camera.width - width - MARGIN);

  // A label that is pushed back over its point moves clear of it.
  const top = y + (left === wanted ? down : down > 0 ? 16 : -16);
  paintText(context, text, [left, clamp(top, 2 * MARGIN, camera.height - 2 * MARGIN)], color, "left");
}

/**
 * Dots shrink where they would run together, and are left out where even the smallest would.
 * @type {(context: CanvasRenderingContext2D, pen: Pen, pixels: Pixel[], paper: string) => void}
 */
export function paintDots(context, pen, pixels, paper) {
  const gaps = Float64Array.from(pixels.slice(1), ([x, y], i) => Math.hypot(x - pixels[i][0], y - pixels[i][1])).sort();
  const usualGap = pixels.length > FEW_DOTS ? gaps[gaps.length >> 1] : Infinity;
  if (usualGap < 1 && pixels.length > camera.width) return;
  const fitted = { ...pen, radius: clamp(usualGap / 3, 1, pen.radius) };
  for (const at of pixels) paintDot(context, fitted, at, paper);
}

/** @type {(vector: Pixel) => Pixel} */
export function unit([x, y]) {
  const length = Math.hypot(x, y);
  return length > 0 ? [x / length, y / length] : [0, -1];
}

/**
 * The whole visible part of the line through two pixels.
 * @type {(context: CanvasRenderingContext2D, from: Pixel, to: Pixel) => void}
 */
function addLine(context, [x, y], to) {
  const [across, down] = unit([to[0] - x, to[1] - y]);
  const middle = (camera.width / 2 - x) * across + (camera.height / 2 - y) * down;
  const [near, far] = [middle - camera.width - camera.height, middle + camera.width + camera.height];
  addPolyline(context, [x + near * across, y + near * down], [x + far * across, y + far * down]);
}
