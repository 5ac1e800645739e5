// A part in the graphics card's memory, with the placements and colors of its instances.

/** @import { Part } from "./types.js" */
import { ATTRIBUTES } from "./shaders.js";

/** An instance is three rows of a matrix and a color. */
export const INSTANCE_FLOATS = 16;

/** The red, green and blue of "#rrggbb", from 0 to 255. @param {string} color */
export const channelsOf = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

export class PartBuffers {
  /** @type {WebGLBuffer[]} */
  #owned = [];
  #gl;
  #instances;
  count = 0;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Pick<Part, "positions" | "normals" | "triangles" | "ends" | "bending" | "faces" | "faceColors">} part
   */
  constructor(gl, part) {
    this.#gl = gl;
    this.#instances = this.#upload(new Float32Array());
    const [positions, normals] = [this.#upload(part.positions), this.#upload(part.normals)];
    const colors = part.faceColors.length > 0 ? this.#upload(vertexColors(part)) : null;
    const bending = part.bending.length > 0 ? this.#upload(part.bending) : null;
    gl.bindVertexArray(null);
    const triangles = this.#upload(part.triangles, gl.ELEMENT_ARRAY_BUFFER);
    const startFaces = () => {
      const array = this.#start(positions);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, triangles);
      this.#feed(ATTRIBUTES.normal, normals, 3);
      if (colors) this.#feed(ATTRIBUTES.faceColor, colors, 4, gl.UNSIGNED_BYTE);
      if (bending) this.#feed(ATTRIBUTES.bending, bending, 2);
      return array;
    };

    /** For one instance, which is given as constant attributes. */
    this.single = startFaces();
    this.faces = startFaces();
    this.#feedInstances();
    this.edges = this.#start(this.#upload(part.ends));
    this.#feedInstances();
  }

  /** @param {number[][]} instances */
  place(instances) {
    this.count = instances.length;
    this.#gl.bindBuffer(this.#gl.ARRAY_BUFFER, this.#instances);
    this.#gl.bufferData(this.#gl.ARRAY_BUFFER, new Float32Array(instances.flat()), this.#gl.DYNAMIC_DRAW);
  }

  dispose() {
    for (const array of [this.single, this.faces, this.edges]) this.#gl.deleteVertexArray(array);
    for (const buffer of this.#owned) this.#gl.deleteBuffer(buffer);
  }

  /** @type {(data: ArrayBufferView, target?: number) => WebGLBuffer} */
  #upload(data, target = this.#gl.ARRAY_BUFFER) {
    const buffer = this.#gl.createBuffer();
    this.#gl.bindBuffer(target, buffer);
    this.#gl.bufferData(target, data, this.#gl.STATIC_DRAW);
    this.#owned.push(buffer);
    return buffer;
  }

  /** @param {WebGLBuffer} positions */
  #start(positions) {
    const array = this.#gl.createVertexArray();
    this.#gl.bindVertexArray(array);
    this.#feed(ATTRIBUTES.position, positions, 3);
    return array;
  }

  /** @type {(location: number, buffer: WebGLBuffer, size: number, type?: number, stride?: number, offset?: number) => void} */
  #feed(location, buffer, size, type = this.#gl.FLOAT, stride = 0, offset = 0) {
    this.#gl.bindBuffer(this.#gl.ARRAY_BUFFER, buffer);
    this.#gl.enableVertexAttribArray(location);
    this.#gl.vertexAttribPointer(location, size, type, type !== this.#gl.FLOAT, stride, offset);
  }

  #feedInstances() {
    for (let row = 0; row < INSTANCE_FLOATS / 4; row++) {
      this.#feed(ATTRIBUTES.rows + row, this.#instances, 4, this.#gl.FLOAT, 4 * INSTANCE_FLOATS, 16 * row);
      this.#gl.vertexAttribDivisor(ATTRIBUTES.rows + row, 1);
    }
  }
}

/** @param {Pick<Part, "positions" | "triangles" | "faces" | "faceColors">} part */
function vertexColors({ positions, triangles, faces, faceColors }) {
  const colors = new Uint8Array((4 * positions.length) / 3);
  faceColors.forEach((color, face) => {
    if (!color) return;
    const opaque = [...channelsOf(color), 255];
    for (const vertex of triangles.subarray(3 * faces[face], 3 * faces[face + 1])) colors.set(opaque, 4 * vertex);
  });
  return colors;
}
