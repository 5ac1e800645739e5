// What the page and the server say of bodies and surfaces, as in ModelJson.cs, and what the page makes of it.

/** @import { Point, Saved, Trace } from "../types.js" */

/**
 * @typedef {[Point, Point]} Box
 * @typedef {[Point, Point, Point, Point]} Placement The images of the three axes and of the origin.
 * @typedef {{ name: string | null, color: string | null, hidden: boolean }} Labels
 * @typedef {Labels & { path: string[], closed: boolean, placement: Placement }} Body
 * @typedef {Labels & { degrees: number[], knots: number[][], points: Point[], weights: number[] }} Surface
 * @typedef {{ key: string, bodies: Body[], surfaces: Surface[] }} Model
 * @typedef {{ key: string, bodies: number[], surfaces: Surface[], units?: string | null }} Items
 * @typedef {{ name: string, values: number[], dimension: number | null }} Quantity
 * @typedef {{ closed: number, faces: number, quantities: Quantity[] }} Measures
 * @typedef {{ features: { summary: string, point: Point, quantities: Quantity[] }[], between: Quantity[] }} Picked
 * @typedef {{ traces: Trace[], contours: number, length: number, warnings: string[], saved: Saved | null }} Section
 */

/**
 * @typedef {object} PartHeader
 * @property {Box} box
 * @property {number} tolerance
 * @property {number} vertices
 * @property {number[]} faces The first triangle of each face, and then their number.
 * @property {number[]} edges The same for segments. A surface's two edges are its boundary and its isocurves.
 * @property {(string | null)[]} faceColors
 * @property {boolean} curvatures
 */

/**
 * A mesh that any number of instances share. Its positions are relative to the middle of its box.
 * @typedef {object} Buffers
 * @property {Float32Array} positions
 * @property {Float32Array} normals
 * @property {Float32Array} bending The Gaussian and the mean curvature of each vertex, or nothing.
 * @property {Uint32Array} triangles
 * @property {Float32Array} ends Both ends of each segment.
 * @typedef {PartHeader & Buffers} Part
 */

/**
 * A body or a surface as it is drawn.
 * @typedef {object} Instance
 * @property {number} number Bodies are numbered first, and then surfaces.
 * @property {Part} part
 * @property {Placement} placement From the part's positions to space.
 * @property {Box} box
 * @property {string | null} color
 * @property {boolean} closed
 */

/**
 * @typedef {{ number: number, point: Point, face?: number, edge?: number }} Hit With neither, it is on the section.
 * @typedef {{ origin: Point, normal: Point }} Plane What lies in front of it is cut away.
 * @typedef {"color" | "zebra" | "gaussian" | "mean"} Shading
 */

export {};
