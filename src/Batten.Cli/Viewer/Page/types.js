// What the page and the server say to each other. ViewerJson.cs has the same shapes.

/** @import { Model } from "./model/types.js" */

/**
 * @typedef {[number, number, number]} Point
 * @typedef {[number, number]} Pixel
 * @typedef {{ degree: number, knots: number[], points: Point[], weights: number[] }} Curve
 * @typedef {{ cubic: boolean, coordinates: number[] }} Trace
 * @typedef {{ traces: Trace[], tolerance: number, box: [Point, Point], kind: { name: string, radius: number | null } }} Outline
 * @typedef {{ hidden: boolean, ink: string | null, dashes: number[] | null, fill: unknown }} Style Other keys only go back.
 * @typedef {{ number: number, name: string | null, layer: string | null, style: Style | null }} Labels
 * @typedef {Labels & { curve: Curve, outline: Outline }} Item
 * @typedef {{ azimuth: number, elevation: number }} Projection
 * @typedef {{ table?: import("./drafting/types.js").Table }} Fitted
 * @typedef {{ units: string | null, measurement: string | null }} Scale
 * @typedef {Scale & Fitted & { name: string, items: Item[], model: Model | null, notes: string[], projection: Projection }} Drawing
 * @typedef {{ file: string, title: string, description: string, panel: string }} Example
 * @typedef {{ name: string, extension: string }} Format
 * @typedef {{ content: string, warnings: string[] }} Saved
 */

/**
 * @typedef {object} Start
 * @property {Drawing | null} document
 * @property {Example[]} examples
 * @property {Format[]} formats
 * @property {string[]} readable
 * @property {Record<string, Projection>} views
 */

/**
 * @typedef {{ kind: "MovePoint", index: number, point: Point }
 *   | { kind: "SetWeight", index: number, value: number }
 *   | { kind: "MoveKnots", index: number, count: number, value: number }
 *   | { kind: "InsertKnot", value: number }
 *   | { kind: "ElevateDegree" }} Edit
 */

/**
 * @typedef {"Curve" | "Polygon" | "Knots" | "Cutting" | "Envelope" | "Refinement" | "Crossings" | "Comb" | "Basis"} Layer
 * @typedef {object} Show
 * @property {Layer[]} layers
 * @property {Projection} projection
 * @property {number | null} t
 * @property {number | null} level
 * @property {number} members
 * @property {number} steps
 * @property {[Point, Point] | null} line
 */

/**
 * @typedef {{ color: string, width: number, opacity: number, dashed: boolean, shape: string, radius: number }} Pen
 * @typedef {object} Group
 * @property {Layer} layer
 * @property {string | null} title
 * @property {Pen} pen
 * @property {Trace[]} traces
 * @property {[Point, Point][]} lines
 * @property {Point[]} dots
 * @property {{ at: Point, away: Point, text: string }[]} labels
 */

/**
 * @typedef {{ index: number, color: string, points: Point[], marked: number | null }} Series
 * @typedef {{ title: string, knots: number[], series: Series[] }} Chart
 * @typedef {object} Shape
 * @property {[Point, Point]} line
 * @property {number} polygonCrossings
 * @property {number} curveCrossings
 * @property {boolean} planar
 * @property {string | null} polygonFault
 * @property {string | null} curveFault
 * @property {number} inflections
 */

/**
 * @typedef {object} Facts
 * @property {[number, number]} domain
 * @property {number} t
 * @property {Point} point
 * @property {number} length
 * @property {boolean} closed
 * @property {boolean} periodic
 * @property {boolean} rational
 */

/**
 * @typedef {object} Scene
 * @property {Curve} curve
 * @property {Outline} outline
 * @property {Facts} facts
 * @property {Group[]} groups
 * @property {string[]} warnings
 * @property {Chart | null} chart
 * @property {number[][] | null} ratios
 * @property {{ points: number, bound: number }[] | null} refinements
 * @property {Shape | null} shape
 * @property {{ span: number, interval: [number, number], denominator: string, rows: string[][], latex: string } | null} matrix
 */

/**
 * @typedef {object} Panel
 * @property {string} id
 * @property {string} title
 * @property {string} about What it shows, in a sentence or two.
 * @property {(drawing: Drawing) => boolean} [offered] Whether it has a use for a drawing, if not for every one.
 * @property {() => Layer[]} [layers] What to draw of the selected curve, if more than the curve.
 * @property {boolean} [marksT] Whether to mark the point at t, which its layers do not.
 * @property {HTMLElement[]} sections
 * @property {(scene: Scene) => void} [update] Makes it a panel of the selected curve, with the slider for t.
 * @property {(context: CanvasRenderingContext2D, paper: string) => void} [paint] Draws over everything else.
 * @property {(at: Pixel, reach: number) => boolean} [click] Is offered each click on the canvas, and tells whether it took it.
 * @property {(at: Pixel, reach: number) => (() => (by: Pixel) => void) | undefined} [grabberAt] What can be dragged on a view.
 */

/**
 * What a workspace puts on the stage in place of the curves.
 * @typedef {object} View
 * @property {(context: CanvasRenderingContext2D, paper: string) => void} paint
 * @property {(selectedOnly: boolean) => [Point, Point][]} boxes What to fit.
 * @property {(at: Pixel, reach: number) => void} click
 * @property {(at: Pixel) => Point} pivotAt What a drag from a pixel orbits about.
 */

/**
 * @typedef {object} Workspace
 * @property {string} id
 * @property {string} title
 * @property {Panel[]} panels
 * @property {(drawing: Drawing) => boolean} offered
 * @property {(drawing: Drawing) => boolean} [suits] Whether a drawing should open on it, if not every one that is offered it.
 * @property {View} [view]
 */

export {};
