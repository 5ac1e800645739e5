// The chart of basis functions, above the slider that runs along it.

/** @import { Chart } from "./types.js" */
import { digitsFor, part, short, svg } from "./dom.js";
import { state, watch } from "./state.js";

const [TOP, BOTTOM] = [28, 154];
const holder = part("chart");

/** @type {(chart: Chart, t: number, width: number) => SVGElement} */
function draw({ title, knots, series }, t, width) {
  const [start, end] = [knots[0], knots[knots.length - 1]];
  const x = (/** @type {number} */ at) => (width * (at - start)) / (end - start);
  const y = (/** @type {number} */ value) => BOTTOM - value * (BOTTOM - TOP);
  const caption = (/** @type {string} */ text, /** @type {number} */ atX, /** @type {number} */ atY, fill = "var(--muted)") =>
    svg("text", { x: atX, y: atY, fill }, text);

  let free = -Infinity;
  const named = (/** @type {number} */ knot) => short(knot, digitsFor(knot, end - start, 4));
  const labeled = knots.filter((knot) => x(knot) >= free && (free = x(knot) + Math.max(50, 8 * named(knot).length)));

  // Where peaks crowd, as the two at a discontinuity do, the first keeps its number.
  let last = [-Infinity, 0];
  const fits = (/** @type {number[]} */ ...at) => Math.hypot(at[0] - last[0], at[1] - last[1]) > 14 && (last = at);
  const grid = `M0,${TOP}H${width}M0,${BOTTOM}H${width}${knots.map((knot) => `M${x(knot)},${TOP}V${BOTTOM}`).join("")}`;
  return svg("svg", { role: "img", "aria-label": title },
    svg("path", { d: grid, stroke: "var(--rule)" }),
    svg("path", { d: `M${x(t)},${TOP}V${BOTTOM}`, stroke: "var(--muted)", "stroke-dasharray": "4 3" }),
    caption("1", -14, TOP + 4),
    caption("0", -14, BOTTOM + 4),
    ...labeled.map((knot) => caption(named(knot), x(knot), BOTTOM + 17)),
    ...series.flatMap(({ index, color, points, marked }) => {
      const peak = points.reduce((best, point) => (point[1] > best[1] ? point : best));
      const d = `M${points.map(([at, value]) => `${x(at)},${y(value)}`).join(" ")}`;
      return [
        svg("path", { d, stroke: color, "stroke-width": marked === null ? 1.25 : 2, opacity: marked === null ? 0.45 : 1 }),
        ...(fits(x(peak[0]), y(peak[1])) ? [caption(String(index), x(peak[0]), y(peak[1]) - 7, color)] : []),
        ...(marked === null ? [] : [svg("circle", { cx: x(t), cy: y(marked), r: 4, fill: color })]),
      ];
    }));
}

function render() {
  holder.hidden = state.panel?.id !== "basis";
  const { paddingLeft, paddingRight } = getComputedStyle(holder);
  const width = holder.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  holder.replaceChildren(...(state.scene?.chart && !holder.hidden ? [draw(state.scene.chart, state.scene.facts.t, width)] : []));
}

watch(["scene", "panel"], render);
addEventListener("resize", render);
