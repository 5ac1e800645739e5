/** @import { Panel } from "../types.js" */
/** @import { Contours } from "./types.js" */
import { post } from "../api.js";
import { hint, section, table } from "../panels/widgets.js";
import { redraw } from "../stage.js";
import { state } from "../state.js";
import { deleteButton } from "./delete.js";
import { complaint, findingList, paintFindings } from "./findings.js";
import { fields, followDrawing, gapField, shownItems } from "./shown.js";

const counts = table();
const list = findingList();
const verdict = hint("");
const error = complaint();
/** @type {Contours | null} */
let found = null;

/** @returns {Promise<Contours>} */
const check = () => post("contours", { items: shownItems(), gap: state.gap });

/** @param {Contours} answer */
function verdictOn({ findings, complete }) {
  if (!complete) return "There are more faults than can be marked. Hide layers to see the rest.";
  return findings.length > 0 ? "Click one to go there and select its curve." : "No gaps, open ends, duplicates or crossings.";
}

followDrawing("contours", check, (answer, failure) => {
  found = answer;
  counts.set([["Closed", String(answer?.closed ?? "–")], ["Open", String(answer?.open ?? "–")]]);
  list.set(answer?.findings ?? []);
  verdict.textContent = answer ? verdictOn(answer) : failure ? "" : "Checking…";
  error.set(failure);
  redraw();
});

/** @type {Panel} */
export const contours = {
  id: "contours",
  title: "Contours",
  about: "The curves that show, joined end to end. Dashed ones may end anywhere and cross anything.",
  sections: [
    section("Contours", error.element, counts.element, fields(gapField())),
    section("Faults", verdict, deleteButton(), list.element),
  ],
  paint: (context) => paintFindings(context, found?.findings ?? []),
};
