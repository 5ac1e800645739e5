/** @import { Panel, Point } from "../../types.js" */
/** @import { Measures, Picked } from "../types.js" */
import { post } from "../../api.js";
import { project } from "../../camera.js";
import { button, html } from "../../dom.js";
import { addPolyline, paintDot, paintText, stroke } from "../../paint.js";
import { hint, section, table } from "../../panels/widgets.js";
import { redraw } from "../../stage.js";
import { state, update, watch } from "../../state.js";
import { endsOf, instances, nameOf, request, shownNumbers } from "../instances.js";
import { ACCENT } from "../renderer.js";
import { hide, isolate } from "../tree.js";
import { addSegments } from "../view.js";
import { follower, rowOf } from "./answers.js";

const MARK = { color: "#b4500a", shape: "Disc", radius: 9, width: 2, opacity: 1, dashed: false };

const picked = html("div", { id: "picked", "aria-live": "polite" });
const subject = html("strong");
const measures = table();
const status = hint("");
const actions = html("div", { class: "buttons" },
  button("Hide", () => hide(state.hiddenItems.union(state.chosenItems))),
  button("Isolate", () => isolate(state.chosenItems)));

/** The picks as the server has put them on the exact faces and edges. @type {Point[]} */
let exactPoints = [];

/** @type {(title: Node | string, rows: string[][]) => HTMLElement} */
function block(title, rows) {
  const facts = table();
  facts.set(rows);
  return html("div", { class: "feature" }, html("strong", {}, title), facts.element);
}

const describePicks = follower(
  () => (state.picks.length === 0 ? undefined : /** @type {Promise<Picked>} */ (post("pick", {
    picks: state.picks.map(({ number, point, face, edge }) => ({ item: request([number]), point, face, edge })),
  }))),
  (answer, complaint) => {
    const { features = [], between = [] } = answer ?? {};
    exactPoints = features.map(({ point }) => point);
    const prompt =
      ["Click a face or an edge to see what it is.", "Click another to measure between them.", "Esc clears the picks."];
    picked.replaceChildren(
      ...(between.length > 0 ? [block("From 1 to 2", between.map(rowOf))] : []),
      ...features.map(({ summary, point, quantities }, i) => block(
        html("span", {}, html("span", { class: "badge" }, String(i + 1)), summary),
        [...quantities, { name: "At", values: point, dimension: 1 }].map(rowOf))),
      hint(complaint || prompt[state.picks.length]));
    redraw();
  });

const measured = () => (state.chosenItems.size > 0 ? [...state.chosenItems] : shownNumbers());

const measure = follower(
  () => (state.panel === inspect ? /** @type {Promise<Measures>} */ (post("measure", request(measured()))) : undefined),
  (answer, complaint) => {
    const numbers = measured();
    const count = numbers.length;
    subject.textContent =
      count === 1 ? nameOf(numbers[0]) : `${count} ${state.chosenItems.size > 0 ? "chosen" : "visible"} bodies`;
    actions.hidden = state.chosenItems.size === 0 || instances().all.length < 2;
    const partly = answer && answer.closed > 0 && answer.closed < count;
    status.textContent = complaint || (partly ? "The volume is that of the closed bodies." : answer ? "" : "Measuring…");
    status.hidden = !status.textContent;
    const closed = answer?.closed === count ? "yes" : partly ? `${answer.closed} of ${count}` : "no, so it has no volume";
    measures.set(answer ? [...answer.quantities.map(rowOf), ["Faces", String(answer.faces)], ["Closed", closed]] : []);
  });

/** @type {Panel} */
export const inspect = {
  id: "inspect",
  title: "Inspect",
  about: "Drag to orbit. Pan with Shift, the right button or two fingers.",
  sections: [section("Faces and edges", picked), section("Bodies", subject, measures.element, status, actions)],
  paint(context, paper) {
    for (const { number, edge } of state.picks) {
      const instance = instances().all.find((each) => each.number === number);
      if (!instance || edge === undefined) continue;
      const { edges } = instance.part;
      stroke(context, { color: ACCENT, width: 3 }, () => addSegments(context, endsOf(instance, edges[edge], edges[edge + 1])));
    }

    const pixels = state.picks.map(({ point }, i) => project(exactPoints[i] ?? point));
    if (pixels.length === 2) stroke(context, { ...MARK, dashed: true }, () => addPolyline(context, ...pixels));
    pixels.forEach((at, i) => {
      paintDot(context, MARK, at, paper);
      paintText(context, String(i + 1), at, "#fff");
    });
  },
};

watch(["picks"], describePicks);
watch(["chosenItems", "hiddenItems", "drawing", "panel"], measure);
addEventListener("keydown", ({ key }) =>
  key === "Escape" && state.panel === inspect && update({ picks: [], chosenItems: new Set() }));
