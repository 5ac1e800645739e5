// What the Drawing workspace and the server say to each other. DraftingJson.cs has the same shapes.

/** @import { Curve, Drawing, Outline, Point, Trace } from "../types.js" */

/**
 * @typedef {"Gap" | "Crossing" | "Duplicate" | "Overlap" | "OpenEnd" | "Warning"} FindingKind
 * @typedef {{ kind: FindingKind, number: number, points: Point[], text: string }} Finding
 * @typedef {{ closed: number, open: number, findings: Finding[], complete: boolean }} Contours
 * @typedef {{ kind: "Outline" | "Hole" | "Open", traces: Trace[], start: Point, end: Point }} CutPath
 * @typedef {{ paths: CutPath[], cutLength: number, travelLength: number, size: [number, number], findings: Finding[] }} Cut
 * @typedef {{ curve: Curve, outline: Outline }} Drawn
 * @typedef {{ points: Point[], summary: string, warnings: string[] }} FitReport
 * @typedef {FitReport & { document: Drawing }} Fit
 * @typedef {{ tolerance: number | null, corners: number | null, closed: boolean }} FitOptions
 * @typedef {FitReport & { file: File, options: FitOptions }} Table The points that a drawing's curve 0 was fitted to.
 */

export {};
