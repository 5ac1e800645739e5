// Asks the server for what a panel shows, and sets its numbers.

/** @import { Quantity } from "../types.js" */
import { short, sizeOf } from "../../dom.js";
import { messageOf } from "../../message.js";
import { state } from "../../state.js";
import { instances } from "../instances.js";

// What symmetry makes zero is left as rounding, below this share of the model's size.
const NOISE = 1e-9;

/**
 * Keeps an answer in step with the state. One request is under way at a time, and an answer that is out of date is dropped.
 * @template T
 * @param {() => Promise<T> | undefined} ask
 * @param {(answer: T | undefined, complaint: string) => void} show Is first given nothing, so that old numbers go at once.
 * @returns {() => Promise<void>} To be called whenever the question has changed.
 */
export function follower(ask, show) {
  let [running, asked] = [false, 0];
  return async () => {
    asked++;
    show(undefined, "");
    if (running) return;
    running = true;
    for (let answered = 0; answered !== asked;) {
      answered = asked;
      try {
        const answer = await ask();
        if (answered === asked) show(answer, "");
      } catch (failure) {
        if (answered === asked) show(undefined, messageOf(failure));
      }
    }
    running = false;
  };
}

/** A quantity with its unit, as a row of a table. @param {Quantity} quantity */
export function rowOf({ name, values, dimension }) {
  const noise = dimension === 1 ? NOISE * sizeOf(instances().box) : dimension ? 0 : NOISE;
  const numbers = values.map((value) => short(Math.abs(value) < noise ? 0 : value, values.length > 1 ? 5 : 7));
  const units = state.drawing?.units;
  const unit = dimension === null ? "°" : dimension && units ? ` ${units}${["", "²", "³"][dimension - 1]}` : "";
  return [name, numbers.join(name === "Size" ? " × " : ", ") + unit];
}
