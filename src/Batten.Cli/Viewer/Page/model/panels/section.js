/** @import { Format, Panel, Point } from "../../types.js" */
/** @import { Section } from "../types.js" */
import { post } from "../../api.js";
import { dot, turnTo } from "../../camera.js";
import { button, html, sizeOf, tidy } from "../../dom.js";
import { download } from "../../download.js";
import { addTraces, stroke } from "../../paint.js";
import { choice, hint, numberField, section, slider, table } from "../../panels/widgets.js";
import { fitView, redraw } from "../../stage.js";
import { state, update, watch } from "../../state.js";
import { instances, request, shownInstances, shownNumbers } from "../instances.js";
import { boxAround, scaled, towardEye } from "../space.js";
import { follower, rowOf } from "./answers.js";

const STEPS = 1000;
const CONTOUR = "#d9480f";

/** @type {Point[]} */
const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** @type {Section | undefined} */
let found;

const axisOf = () => state.plane?.normal.findIndex((part) => part !== 0) ?? -1;

/** Where the visible parts begin and end along an axis. @param {number} axis */
const rangeOf = (axis) => boxAround(shownInstances().flatMap(({ box }) => box)).map((corner) => corner[axis]);

/** @type {(axis: number, share: number) => number} */
function positionAt(axis, share) {
  const [least, most] = rangeOf(axis);
  return tidy(least + share * (most - least), (most - least || 1) / (STEPS / 10));
}

/** Cuts through the middle, taking away the half that hides the cut. @param {number} axis */
function cutAcross(axis) {
  const normal = AXES[axis] && scaled(AXES[axis], towardEye()[axis] < 0 ? -1 : 1);
  update({ plane: normal ? { normal, origin: scaled(AXES[axis], positionAt(axis, 0.5)) } : null });
}

/** @param {number} position */
const moveTo = (position) => state.plane && update({ plane: { ...state.plane, origin: scaled(AXES[axisOf()], position) } });

function faceThePlane() {
  const [x, y, z] = state.plane?.normal ?? AXES[2];
  turnTo({ azimuth: z === 0 ? 90 * x + (y > 0 ? 180 : 0) : 0, elevation: 90 * z });
  fitView();
}

/** @type {(extension?: string) => Promise<Section>} */
const ask = (extension) => post("section", { items: request(shownNumbers()), ...state.plane, extension });

const across = choice("Plane", ["Off", "X", "Y", "Z"], (index) => cutAcross(index - 1));
const sliding = slider("Slide", 0, STEPS, (step) => moveTo(positionAt(axisOf(), step / STEPS)));
const position = numberField("Position", moveTo);
const facts = table();
const status = hint("");
const formats = html("div", { class: "buttons" });
const controls = html("div", { class: "stack" },
  html("div", { class: "fields" }, sliding.element, position.element),
  html("div", { class: "buttons" },
    button("Flip", () => state.plane && update({ plane: { ...state.plane, normal: scaled(state.plane.normal, -1) } })),
    button("Face the cut", faceThePlane)));
const results = [
  section("Contours", facts.element, status),
  section("Save the contours", formats, hint("They are laid flat, as seen from the side that is cut away.")),
];

/** @param {Format[]} writable */
export const offerSectionFormats = (writable) => formats.append(...writable.map(({ name, extension }) =>
  button(name, () => download(`-section${extension}`, async () =>
    /** @type {NonNullable<Section["saved"]>} */ ((await ask(extension)).saved)))));

const findContours = follower(
  () => (state.plane && state.panel === sectioning ? ask() : undefined),
  (answer, complaint) => {
    found = answer;
    const length = answer ? rowOf({ name: "Length", values: [answer.length], dimension: 1 }) : ["Length", "…"];
    facts.set([["Contours", String(answer?.contours ?? "…")], length]);
    status.textContent = complaint || (answer?.warnings.join(" ") ?? "");
    status.hidden = !status.textContent;
    redraw();
  });

/** @type {Panel} */
export const sectioning = {
  id: "section",
  title: "Section",
  about: "Cut through the visible parts. The cut stays while you inspect them, until you turn it off.",
  sections: [section("Plane", across.element, controls), ...results],

  // Seen from the side that is cut away, nothing can cover a contour.
  paint(context) {
    const traces = state.plane && dot(state.plane.normal, towardEye()) > 0 ? found?.traces : undefined;
    if (traces) stroke(context, { color: CONTOUR, width: 1.75 }, () => addTraces(context, traces));
  },
};

watch(["panel"], () => state.panel === sectioning && !state.plane && cutAcross(1));
watch(["plane", "hiddenItems", "drawing", "panel"], () => {
  const axis = axisOf();
  across.set(axis + 1);
  for (const element of [controls, ...results]) element.hidden = !state.plane;
  void findContours();
  if (!state.plane) return;
  const [[least, most], at] = [rangeOf(axis), state.plane.origin[axis]];
  sliding.input.valueAsNumber = (STEPS * (at - least)) / (most - least || 1);
  position.set(at, sizeOf(instances().box));
});
