// Opens a table of points as a drawing of the curve that fits them.

/** @import { Drawing } from "../types.js" */
/** @import { Fit, FitOptions } from "./types.js" */
import * as api from "../api.js";

const TABLE = /\.(csv|tsv|xyz|dat|txt|pts|asc)$/i;

/** @type {(file: File, options: FitOptions) => Promise<Drawing>} */
export async function fitTable(file, options) {
  const query = new URLSearchParams({ name: file.name });
  for (const [key, value] of Object.entries(options)) query.set(key, String(value ?? ""));
  /** @type {Fit} */
  const { document, ...report } = await api.upload(`fit?${query}`, file);
  return { ...document, table: { ...report, file, options } };
}

/** A file's content decides what it is, so only what is no drawing is read as a table. @param {File} file */
export const openDrawingOrTable = (file) => api.open(file).catch(async (failure) => {
  if (!TABLE.test(file.name)) throw failure;

  // A copy, so that it can be fitted again after the file has changed on the disk.
  return fitTable(new File([await file.slice(0, api.MOST_BYTES + 1).arrayBuffer()], file.name), {
    tolerance: null, corners: null, closed: false,
  });
});
