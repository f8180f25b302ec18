import { builtIn } from "../shared/platform";
import { bytesOf, sizeOf } from "./kinds";

/** For fewer elements than this, a loop is quicker than a call into Node. */
const MANY = 256;

const { is } = Object;

/** Compares two typed arrays of one class. */
export function haveSameElements(a: Uint8Array, b: Uint8Array): boolean {
  const length = sizeOf(a, "typed array");
  if (length !== sizeOf(b, "typed array")) return false;
  const buffer = length >= MANY ? builtIn("buffer") : undefined;
  if (buffer?.Buffer.compare(bytesOf(a), bytesOf(b)) === 0) return true;
  // Two NaNs may differ in their bytes.
  for (let index = 0; index < length; index++) if (!is(a[index], b[index])) return false;
  return true;
}
