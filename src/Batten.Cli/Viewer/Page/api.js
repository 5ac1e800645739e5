// The server's routes. A refusal becomes an Error that carries the server's own message.

/** @import { Curve, Drawing, Edit, Item, Outline, Saved, Scene, Show, Start } from "./types.js" */

const MOST_MIB = 64;
export const MOST_BYTES = MOST_MIB * 2 ** 20;

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function request(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error("The viewer's server does not answer. Start it again with the same --port, and your edits here are kept.");
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/**
 * @template T
 * @param {string} route
 * @param {object} body
 * @returns {Promise<T>}
 */
export async function post(route, body) {
  const answer = await (await send(route, body)).json();
  if (answer.error) throw new Error(answer.error);
  return answer;
}

/** For a route that answers in JSON only to refuse. @type {(route: string, body: object) => Promise<ArrayBuffer>} */
export async function binary(route, body) {
  const response = await send(route, body);
  if (response.headers.get("Content-Type")?.includes("json")) throw new Error((await response.json()).error);
  return response.arrayBuffer();
}

/** @type {(route: string, body: object) => Promise<Response>} */
const send = (route, body) =>
  request(`/api/${route}`, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) });

/** @returns {Promise<Start>} */
export const start = async () => (await request("/api/start")).json();

/** @param {string} file */
export const example = async (file) => new File([await (await request(`/examples/${file}`)).blob()], file);

/** @type {<T>(route: string, file: File) => Promise<T>} */
export async function upload(route, file) {
  // The server hangs up on a larger one, which the browser would report as a lost connection.
  if (file.size > MOST_BYTES) throw new Error(`${file.name}: The file passes the viewer's limit of ${MOST_MIB} MiB.`);
  return post(route, file);
}

/** @type {(file: File) => Promise<Drawing>} */
export const open = (file) => upload(`open?name=${encodeURIComponent(file.name)}`, file);

/** @type {(curves: Curve[], tolerance: number) => Promise<Outline[]>} */
export const outlines = (curves, tolerance) => post("outlines", { curves, tolerance });

/** @type {(body: { curve: Curve, show: Show, tolerance: number, matrix: boolean, edit?: Edit }) => Promise<Scene>} */
export const scene = (body) => post("scene", body);

/** @type {(extension: string, drawing: Drawing) => Promise<Saved>} */
export const save = (extension, { units, measurement, model, items }) => post("save", {
  extension, units, measurement,
  model: model && { key: model.key, bodies: [...model.bodies.keys()], surfaces: model.surfaces },
  items: items.map(({ name, layer, curve, style }) => ({ name, layer, curve, style })),
});

/** @type {(items: Item[], show: Show, units: string | null) => Promise<Saved>} */
export const figure = (items, show, units) =>
  post("figure", { curves: items.map((item) => item.curve), styles: items.map((item) => item.style), show, units });
