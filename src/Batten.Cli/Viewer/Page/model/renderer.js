// Shades instances with WebGL 2. A frame costs two draw calls for each part, however often it is placed.

/** @import { Point } from "../types.js" */
/** @import { Box, Hit, Instance, Part, Placement, Plane, Shading } from "./types.js" */
import { camera, dot } from "../camera.js";
import { sizeOf } from "../dom.js";
import { channelsOf, INSTANCE_FLOATS, PartBuffers } from "./buffers.js";
import { ATTRIBUTES, MODES, useProgram } from "./shaders.js";
import { cornersOf, cross, heightOver, middleOf, minus, plus, scaled, towardEye } from "./space.js";

export const ACCENT = "#ff8a1f";
const PLAIN = "#b9c6d6";
const EDGE_INK = [0.07, 0.09, 0.12, 1];
const ISOCURVE_INK = [0.27, 0.32, 0.39, 1];

// Lines are drawn this many pixels nearer to the eye, or their own faces would hide some of their width.
const LINE_LIFT = 1.5;

const HATCH_PIXELS = 9;

// The share of the accent in the color of a chosen body, and of a picked face.
const [CHOSEN, PICKED] = [0.4, 0.9];

// The plane is drawn this share of the model's size behind its place, so that a face that lies in it does not flicker.
const PLANE_SHIFT = 1e-5;

const SQUARE = {
  positions: Float32Array.of(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0),
  normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1),
  triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
  ends: new Float32Array(), bending: new Float32Array(), faces: [0, 2], faceColors: [],
};

/** @typedef {{ plane: Plane | null, picks: Hit[], shading: Shading, level: number, edges: boolean, isocurves: boolean }} Look */

export class Renderer {
  /** @type {Map<Part, PartBuffers>} */
  #parts = new Map();
  /** @type {Instance[]} */
  #shown = [];
  /** @type {Point} Coordinates go to the card relative to this, since it has single precision. */
  #origin = [0, 0, 0];
  #size = 1;
  #gl;
  #uniforms;
  #square;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.#gl = gl;
    this.#uniforms = useProgram(gl);
    this.#square = new PartBuffers(gl, SQUARE);
    gl.uniform3fv(this.#uniforms.accent, sharesOf(ACCENT));
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);

    // Faces are pushed back a little, so that the edges on them show.
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 2);
  }

  /** @type {(model: { all: Instance[], box: Box }, hidden: ReadonlySet<number>, tinted: ReadonlySet<number>) => void} */
  load({ all, box }, hidden, tinted) {
    this.#origin = middleOf(box);
    this.#size = sizeOf(box) || 1;
    this.#shown = all.filter(({ number }) => !hidden.has(number));
    const groups = Map.groupBy(all, ({ part }) => part);
    for (const [part, buffers] of this.#parts) {
      if (groups.has(part)) continue;
      buffers.dispose();
      this.#parts.delete(part);
    }

    for (const [part, group] of groups) {
      const buffers = this.#parts.get(part) ?? new PartBuffers(this.#gl, part);
      this.#parts.set(part, buffers);
      buffers.place(group.filter(({ number }) => !hidden.has(number))
        .map(({ number, placement, color }) => this.#attributes(placement, color, tinted.has(number) ? CHOSEN : 0)));
    }
  }

  /** @param {Look} look */
  draw(look) {
    const gl = this.#gl;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    const plane = look.plane && { ...look.plane, origin: plus(look.plane.origin, look.plane.normal, -PLANE_SHIFT * this.#size) };
    this.#aim();
    this.#clip(plane);
    this.#drawFaces(look);
    if (plane && dot(plane.normal, towardEye()) > 0) this.#drawCaps(plane);
    this.#drawLines(look);
  }

  /** @param {number} lift How far to bring everything towards the eye. */
  #aim(lift = 0) {
    const { right, up, center, scale, width, height } = camera;
    const [toward, away] = [towardEye(), minus(this.#origin, center)];
    this.#gl.uniformMatrix3fv(this.#uniforms.view, true, [...right, ...up, ...toward]);
    this.#gl.uniform3f(this.#uniforms.offset, dot(right, away), dot(up, away), lift);
    this.#gl.uniform3f(this.#uniforms.scale, (2 * scale) / width, (2 * scale) / height, -0.5 / this.#size);
  }

  /** @param {Plane | null} plane */
  #clip(plane) {
    this.#gl.uniform4fv(this.#uniforms.plane, plane ? [...plane.normal, heightOver(plane, this.#origin)] : [0, 0, 0, -1]);
  }

  /** @param {Look} look */
  #drawFaces({ shading, level, picks }) {
    const gl = this.#gl;
    gl.uniform1f(this.#uniforms.level, level);
    for (const [part, buffers] of this.#parts) {
      gl.uniform1i(this.#uniforms.mode, part.curvatures || shading === "zebra" ? MODES[shading] : MODES.color);
      gl.bindVertexArray(buffers.faces);
      gl.vertexAttrib4f(ATTRIBUTES.faceColor, 0, 0, 0, 0);
      gl.drawElementsInstanced(gl.TRIANGLES, part.triangles.length, gl.UNSIGNED_INT, 0, buffers.count);
    }

    gl.uniform1i(this.#uniforms.mode, MODES.color);
    for (const { number, face } of picks) {
      const instance = this.#shown.find((each) => each.number === number);
      if (!instance || face === undefined) continue;
      const { part, placement, color } = instance;
      this.#drawOne(this.#parts.get(part), this.#attributes(placement, color, PICKED), part.faces[face], part.faces[face + 1]);
    }
  }

  /**
   * A pixel sees the inside of a cut solid if an odd number of its remaining faces lie behind it. The stencil counts them.
   * @param {Plane} plane
   */
  #drawCaps(plane) {
    const gl = this.#gl;
    const { normal } = plane;
    const aside = cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]);
    const cut = this.#shown.filter(({ closed, box }) =>
      closed && new Set(cornersOf(box).map((corner) => heightOver(plane, corner) > 0)).size > 1);
    gl.enable(gl.STENCIL_TEST);
    gl.uniform1i(this.#uniforms.mode, MODES.cap);
    cut.forEach(({ part, placement, box, color }, i) => {
      gl.disable(gl.DEPTH_TEST);
      gl.colorMask(false, false, false, false);
      gl.stencilFunc(gl.ALWAYS, 0, 1);
      gl.stencilOp(gl.KEEP, gl.KEEP, gl.INVERT);
      this.#drawOne(this.#parts.get(part), this.#attributes(placement, color, 0), 0, part.triangles.length / 3);

      gl.enable(gl.DEPTH_TEST);
      gl.colorMask(true, true, true, true);
      gl.stencilFunc(gl.NOTEQUAL, 0, 1);
      gl.stencilOp(gl.ZERO, gl.ZERO, gl.ZERO);
      gl.uniform1f(this.#uniforms.level, (i % 2 === 0 ? 1 : -1) * HATCH_PIXELS * devicePixelRatio);
      const side = scaled(aside, sizeOf(box) / Math.hypot(...aside));
      const middle = plus(middleOf(box), normal, -heightOver(plane, middleOf(box)));
      const cap = this.#attributes([side, cross(normal, side), normal, middle], color ?? part.faceColors[0], 0);
      this.#clip(null);
      this.#drawOne(this.#square, cap, 0, 2);
      this.#clip(plane);
    });
    gl.disable(gl.STENCIL_TEST);
  }

  /** @param {Look} look */
  #drawLines({ edges, isocurves }) {
    const gl = this.#gl;
    gl.uniform1i(this.#uniforms.mode, MODES.line);
    for (const [part, buffers] of this.#parts) {
      const [all, outline] = [part.ends.length / 3, part.curvatures ? 2 * part.edges[1] : part.ends.length / 3];

      // A surface's lines are not sides of its triangles, and may lie behind them by the tolerance of both.
      this.#aim(LINE_LIFT / camera.scale + (part.curvatures ? 3 * part.tolerance : 0));
      gl.bindVertexArray(buffers.edges);
      if (isocurves && all > outline) {
        gl.uniform4fv(this.#uniforms.ink, ISOCURVE_INK);
        gl.drawArraysInstanced(gl.LINES, outline, all - outline, buffers.count);
      }
      gl.uniform4fv(this.#uniforms.ink, EDGE_INK);
      if (edges) gl.drawArraysInstanced(gl.LINES, 0, outline, buffers.count);
    }
  }

  /** @type {(buffers: PartBuffers | undefined, attributes: number[], first: number, end: number) => void} */
  #drawOne(buffers, attributes, first, end) {
    const gl = this.#gl;
    if (!buffers) return;
    gl.bindVertexArray(buffers.single);
    gl.vertexAttrib4f(ATTRIBUTES.faceColor, 0, 0, 0, 0);
    for (let at = 0; at < INSTANCE_FLOATS; at += 4) gl.vertexAttrib4fv(ATTRIBUTES.rows + at / 4, attributes.slice(at, at + 4));
    gl.drawElements(gl.TRIANGLES, 3 * (end - first), gl.UNSIGNED_INT, 12 * first);
  }

  /** @type {(placement: Placement, color: string | null | undefined, accent: number) => number[]} */
  #attributes([x, y, z, origin], color, accent) {
    const rows = minus(origin, this.#origin).flatMap((shift, axis) => [x[axis], y[axis], z[axis], shift]);
    return [...rows, ...sharesOf(color ?? PLAIN), accent];
  }
}

/** @param {string} color */
const sharesOf = (color) => channelsOf(color).map((channel) => channel / 255);
