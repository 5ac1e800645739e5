// The workspaces, and the panels of each. A file opens on the first panel of the first workspace that suits it.

/** @import { Workspace } from "./types.js" */
import { contours } from "./drafting/contours.js";
import { cut } from "./drafting/cut.js";
import { draw } from "./drafting/draw.js";
import { fit } from "./drafting/fit.js";
import { exporting } from "./model/panels/export.js";
import { inspect } from "./model/panels/inspect.js";
import { sectioning } from "./model/panels/section.js";
import { surfacing } from "./model/panels/surface.js";
import { modelView } from "./model/view.js";
import { basis } from "./panels/basis.js";
import { cutting } from "./panels/cutting.js";
import { editing } from "./panels/edit.js";
import { envelope } from "./panels/envelope.js";
import { matrix } from "./panels/matrix.js";
import { refinement } from "./panels/refinement.js";
import { shape } from "./panels/shape.js";

/** @type {Workspace[]} */
export const workspaces = [
  {
    id: "model",
    title: "Model",
    panels: [inspect, sectioning, surfacing, exporting],
    offered: ({ model }) => model !== null,
    view: modelView,
  },
  {
    id: "drawing",
    title: "Drawing",
    panels: [fit, contours, cut, draw],
    offered: () => true,
    suits: ({ items, table }) => items.length > 1 || table !== undefined,
  },
  {
    id: "curve",
    title: "Curve",
    panels: [editing],
    offered: ({ items }) => items.length > 0,
  },
  {
    id: "theory",
    title: "Theory",
    panels: [cutting, envelope, refinement, shape, basis, matrix],
    offered: ({ items }) => items.length > 0,
  },
];
