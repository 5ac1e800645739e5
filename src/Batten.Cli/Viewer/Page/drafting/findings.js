// Faults of a drawing: their marks on the canvas, and their list in a panel.

/** @import { Pixel } from "../types.js" */
/** @import { Finding, FindingKind } from "./types.js" */
import { move, project } from "../camera.js";
import { html } from "../dom.js";
import { addPolyline, stroke } from "../paint.js";
import { select } from "../session.js";
import { state } from "../state.js";

// The list has room for so many of each kind. All are marked.
const MOST_LISTED = 20;

const RADIUS = 9;

/** Kinds differ in shape as well as in color. @type {Record<FindingKind, { color: string, sign: string }>} */
const LOOKS = {
  Gap: { color: "#dd5a12", sign: "◯" },
  Crossing: { color: "#c167a8", sign: "✕" },
  Duplicate: { color: "#b8860b", sign: "□" },
  Overlap: { color: "#b8860b", sign: "□" },
  OpenEnd: { color: "#009e73", sign: "◇" },
  Warning: { color: "#dd5a12", sign: "△" },
};

/** @type {(context: CanvasRenderingContext2D, kind: FindingKind, at: Pixel) => void} */
function addMark(context, kind, [x, y]) {
  const r = RADIUS;
  const s = 0.75 * RADIUS;
  if (kind === "Gap") {
    context.arc(x, y, r, 0, 2 * Math.PI);
  } else if (kind === "Crossing") {
    addPolyline(context, [x - s, y - s], [x + s, y + s]);
    addPolyline(context, [x - s, y + s], [x + s, y - s]);
  } else if (kind === "OpenEnd") {
    addPolyline(context, [x - s, y], [x, y - s], [x + s, y], [x, y + s], [x - s, y]);
  } else if (kind === "Warning") {
    addPolyline(context, [x, y - r], [x + r, y + s], [x - r, y + s], [x, y - r]);
  } else {
    context.rect(x - s, y - s, 2 * s, 2 * s);
  }
}

/** @type {(context: CanvasRenderingContext2D, findings: Finding[]) => void} */
export function paintFindings(context, findings) {
  for (const { kind, points } of findings) {
    const [pixels, { color }] = [points.map(project), LOOKS[kind]];
    if (pixels.length > 1) stroke(context, { color, width: 5, opacity: 0.5 }, () => addPolyline(context, ...pixels));
    for (const at of pixels) stroke(context, { color, width: 2 }, () => addMark(context, kind, at));
  }
}

/** Selects a finding's curve, and brings its place to the middle. @param {Finding} finding */
function visit({ number, points }) {
  const index = state.drawing?.items.findIndex((item) => item.number === number) ?? -1;
  if (index >= 0) select(index);
  move({ center: points[0] });
}

/** @param {Finding} finding */
function row(finding) {
  const sign = html("b", { "aria-hidden": true }, LOOKS[finding.kind].sign);
  sign.style.color = LOOKS[finding.kind].color;
  const link = html("button", { class: "quiet" },
    sign, html("span", {}, finding.text), html("small", {}, `curve ${finding.number}`));
  link.addEventListener("click", () => visit(finding));
  return html("li", {}, link);
}

/** @param {Finding[]} alike */
function rows(alike) {
  const listed = alike.slice(0, MOST_LISTED).map(row);
  const more = alike.length - listed.length;
  return more > 0 ? [...listed, html("li", { class: "hint" }, `${more} more like the last are marked.`)] : listed;
}

export function findingList() {
  const element = html("ul", { class: "findings" });
  /** @param {Finding[]} findings */
  const set = (findings) => element.replaceChildren(...[...Map.groupBy(findings, ({ kind }) => kind).values()].flatMap(rows));
  return { element, set };
}

/** A line that tells why there is no answer. */
export function complaint() {
  const element = html("p", { class: "complaint", role: "alert", hidden: true });
  return { element, set: (/** @type {string} */ text) => void Object.assign(element, { hidden: !text, textContent: text }) };
}
