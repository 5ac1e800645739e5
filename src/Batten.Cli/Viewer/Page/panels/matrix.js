/** @import { Panel } from "../types.js" */
import { button, digitsFor, html, short } from "../dom.js";
import { attempt } from "../message.js";
import { state } from "../state.js";
import { hint, section } from "./widgets.js";

const COPY = "Copy as LaTeX";

// The knots of CAD files give fractions of 30 digits and more, of which the panel could not show one row.
const LONGEST_FRACTION = 15;

const caption = html("p");
const display = html("div", { class: "matrix", tabindex: 0, role: "group", "aria-label": "The span matrix" });
const rounding = hint("These fractions are too long to show, so they are rounded here. The LaTeX is exact.");
const copy = button(COPY, () => attempt(async () => {
  await navigator.clipboard.writeText(state.scene?.matrix?.latex ?? "");
  copy.textContent = "Copied";
  setTimeout(() => (copy.textContent = COPY), 1500);
}));

/** Sets a number such as "-1/6" as a fraction. @param {string} text */
function typeset(text) {
  const [top, bottom] = text.replace("-", "").split("/");
  const size = bottom ? html("span", { class: "fraction" }, html("span", {}, top), html("span", {}, bottom)) : top;
  return html("span", {}, text.startsWith("-") ? "−" : "", size);
}

/** A fraction to three digits. Its terms may be beyond the range of doubles. @param {string} text */
function rounded(text) {
  const [top, bottom = "1"] = text.split("/");
  return short(Number(`${BigInt(top) * 10n ** BigInt(bottom.length + 6) / BigInt(bottom)}e-${bottom.length + 6}`), 3);
}

/** @type {Panel} */
export const matrix = {
  id: "matrix",
  title: "Matrix",
  about: "On one span, the curve is (1, u, u², …) times this matrix times the span's weighted control points. "
    + "It depends on the knots alone, and is given here exactly.",
  layers: () => ["Curve", "Polygon", "Knots"],
  marksT: true,
  sections: [
    section("The span of t", caption, display, rounding, html("div", { class: "buttons" }, copy),
      hint("u runs from 0 to 1 over the span. Each row belongs to a power of u, and each column to a control point.")),
  ],
  update({ matrix: found, curve }) {
    copy.disabled = !found;
    const range = found?.interval.map((t, _, [start, end]) => short(t, digitsFor(t, end - start, 5))).join(" to ");
    caption.textContent = found ? `t from ${range}, points ${found.span - curve.degree} to ${found.span}` : "";
    const long = found?.rows.flat().some((entry) => entry.length > LONGEST_FRACTION);
    const show = long ? rounded : typeset;
    rounding.hidden = !long;
    display.classList.toggle("rounded", Boolean(long));
    display.replaceChildren(!found ? "" : html("div", {},
      found.denominator === "1" ? "" : typeset(`1/${found.denominator}`),
      html("table", {}, ...found.rows.map((row) => html("tr", {}, ...row.map((entry) => html("td", {}, show(entry))))))));
  },
};
