/** @import { Panel, Point } from "../types.js" */
/** @import { Cut, CutPath } from "./types.js" */
import { post } from "../api.js";
import { camera, project } from "../camera.js";
import { button, html, short } from "../dom.js";
import { download } from "../download.js";
import { addPolyline, addTraces, paintDot, paintText, stroke } from "../paint.js";
import { hint, keyed, section, table } from "../panels/widgets.js";
import { redraw } from "../stage.js";
import { state } from "../state.js";
import { complaint, findingList, paintFindings } from "./findings.js";
import { checkBox, fields, fineLength, followDrawing, gapField, onOpening, optionField, shownItems } from "./shown.js";

const COLORS = { Outline: "#2680d0", Hole: "#009e73", Open: "#c167a8" };
const TRAVEL = "#dd5a12";

// More numbers than this cover each other.
const MOST_NUMBERED = 60;

// A laser's kerf is about so many times a fine tolerance.
const KERF_PER_TOLERANCE = 20;

/** @type {Cut | null} */
let job = null;

const changed = () => refresh();
const kerf = optionField("Kerf", changed);
const tolerance = optionField("Tolerance", changed);
const allowGaps = checkBox("Allow wider gaps: cut on the line", changed);
const linesOnly = checkBox("Write chords in place of arcs", changed);
const feed = optionField("Feed", () => {});
const toolOn = html("textarea", { rows: 2, spellcheck: false }, "M3 S1000");
const toolOff = html("textarea", { rows: 2, spellcheck: false }, "M5");
const unit = html("select", {}, new Option("Choose…", ""), ...["mm", "cm", "m", "in", "ft"].map((symbol) => new Option(symbol)),
  new Option("px, 96 to the inch", "px"));
const unitField = html("label", { class: "field" }, html("span", {}, "Unit of the drawing"), unit);
const svgHint = hint("The size that an SVG file states is not applied here. For that, start with: batten view FILE --units mm");
const facts = table();
const list = findingList();
const error = complaint();
const save =
  Object.assign(button("Save G-code", () => download(".nc", () => post("gcode", request()))), { className: "primary" });

const units = () => (unitField.hidden ? state.drawing?.units : unit.value) || null;

/** @type {(field: ReturnType<typeof optionField>, name: string) => number} */
function required(field, name) {
  const value = field.value();
  if (value === null) throw new Error(`The ${name} needs a number.`);
  return value;
}

const request = () => ({
  items: shownItems(),
  units: units(),
  kerf: required(kerf, "kerf"),
  tolerance: required(tolerance, "tolerance"),
  gap: state.gap,
  allowGaps: allowGaps.input.checked,
  linesOnly: linesOnly.input.checked,
  feed: required(feed, "feed"),
  toolOn: toolOn.value,
  toolOff: toolOff.value,
});

/** @param {Cut} cut */
function rowsOf({ paths, cutLength, travelLength, size }) {
  const length = (/** @type {number} */ value) => `${short(value, 6)} ${units() ?? ""}`.trim();
  const count = (/** @type {CutPath["kind"]} */ kind) => String(paths.filter((path) => path.kind === kind).length);
  return [
    ["Size", `${short(size[0])} × ${length(size[1])}`],
    [keyed("Outlines", COLORS.Outline), count("Outline")],
    [keyed("Holes", COLORS.Hole), count("Hole")],
    [keyed("Open paths", COLORS.Open), count("Open")],
    ["Cut length", length(cutLength)],
    [keyed("Travel", TRAVEL), length(travelLength)],
  ];
}

const refresh = followDrawing("cut", async () => /** @type {Cut} */ (await post("cut", request())), (answer, failure) => {
  const refusal = failure || (answer?.paths.length === 0 ? "Nothing can be cut until the faults below are mended." : "");
  job = answer;
  if (answer || failure) facts.set(answer && !refusal ? rowsOf(answer) : []);
  facts.element.classList.toggle("awaited", !answer);
  list.set(answer?.findings ?? []);
  error.set(refusal);
  save.disabled = refusal !== "";
  redraw();
});

// The feed is in the unit of the program, so a speed that was meant for millimeters must not pass for inches.
let feedUnit = "";
function fitFeedToUnit() {
  const next = ["in", "ft"].includes(units() ?? "") ? "in" : "mm";
  if (next === feedUnit) return;
  feedUnit = next;
  feed.input.valueAsNumber = next === "in" ? 12 : 300;
  feed.element.firstElementChild?.replaceChildren(`Feed, ${next}/min`);
}

unit.addEventListener("change", () => {
  fitFeedToUnit();
  refresh();
});

// The kerf belongs to the machine, so it is kept from one drawing to the next while their unit is the same.
/** @type {string | null} */
let kerfUnit = null;
onOpening((drawing) => {
  unitField.hidden = drawing.units !== null && drawing.units !== "px";
  svgHint.hidden = unitField.hidden || !/\.svgz?$/i.test(drawing.name);
  unit.value = "";
  allowGaps.input.checked = false;
  tolerance.input.valueAsNumber = fineLength(drawing);
  if (!drawing.units || drawing.units !== kerfUnit) kerf.input.value = (KERF_PER_TOLERANCE * fineLength(drawing)).toPrecision(1);
  kerfUnit = drawing.units;
  fitFeedToUnit();
});

/** @type {(context: CanvasRenderingContext2D, paths: CutPath[], paper: string) => void} */
function paintJob(context, paths, paper) {
  const width = (kerf.value() ?? 0) * camera.scale;
  for (const { kind, traces } of paths) {
    if (width > 1) stroke(context, { color: COLORS[kind], width, opacity: 0.3 }, () => addTraces(context, traces));
    stroke(context, { color: COLORS[kind], width: 1.5 }, () => addTraces(context, traces));
  }

  const numbered = paths.length <= MOST_NUMBERED;
  const pen = { color: TRAVEL, width: 1, opacity: 1, dashed: true, shape: "Disc", radius: numbered ? 3 : 1.5 };
  paths.forEach(({ start }, i) => {
    const from = project(paths[i - 1]?.end ?? /** @type {Point} */ ([0, 0, start[2]]));
    const [x, y] = project(start);
    stroke(context, pen, () => addPolyline(context, from, [x, y]));
    paintDot(context, pen, [x, y], paper);
    if (numbered) paintText(context, String(i + 1), [x + 6, y - 10], TRAVEL, "left");
  });
}

/** @type {Panel} */
export const cut = {
  id: "cut",
  title: "Cut",
  about: "The tool's paths around the curves that show, numbered in order. Hide the layers that are not to be cut.",
  sections: [
    section("Job",
      fields(kerf.element, tolerance.element), unitField, svgHint, error.element, facts.element, list.element,
      html("div", { class: "buttons" }, save)),
    section("Gaps", fields(gapField()), allowGaps.element),
    section("Machine",
      fields(feed.element),
      fields(
        html("label", { class: "field" }, html("span", {}, "Tool on"), toolOn),
        html("label", { class: "field" }, html("span", {}, "Tool off"), toolOff)),
      linesOnly.element),
  ],
  paint(context, paper) {
    if (!job) return;

    // The drawing recedes behind the paths.
    context.save();
    Object.assign(context, { fillStyle: paper, globalAlpha: job.paths.length > 0 ? 0.45 : 0 });
    context.fillRect(0, 0, camera.width, camera.height);
    context.restore();
    paintJob(context, job.paths, paper);
    paintFindings(context, job.findings);
  },
};
