/** Parts whose value says nothing that their text does not: `Math`, `TypeError`, `fs`. */
import { isObject, isProxy } from "../../shared/platform";
import { dataOf, isMatcher, kindOf, nameOf, propertyOf } from "../../values/kinds";
import { readMock } from "../print";
import { keyOf } from "./members";
import { receiverOf, type Part } from "./parts";

const TAGS = new Set<unknown>([
  "Math",
  "JSON",
  "Reflect",
  "process",
  "console",
  "Window",
  "global",
]);

const ENVIRONMENTS = new Set(["process.env", "import.meta.env", "import.meta"]);

/** A plain object with this many functions, and little else, is a module. */
const MANY_FUNCTIONS = 8;

export function isNamespace(part: Part): boolean {
  const { kind, value, label, parent } = part;
  if (ENVIRONMENTS.has(label)) return true;
  if (!isObject(value) || isProxy(value) || !parent) return false;
  if (kind === "call" && label.startsWith("expect.") && isMatcher(value)) return true;
  if (kind === "name" && typeof value === "function" && nameOf(value) === label) return true;
  if (receiverOf(parent) !== part) return false;
  if (typeof value === "function" && parent.kind === "callee") return !readMock(value);
  const isGlobalObject = dataOf(value, "globalThis") === value;
  if (isGlobalObject || TAGS.has(dataOf(value, Symbol.toStringTag))) return true;
  // Where the property is missing, the others are worth seeing.
  const key = keyOf(parent);
  if (key !== undefined && !propertyOf(value, key)) return false;
  return isModule(value);
}

/** An object that holds functions and little else, such as Testing Library's `screen`. */
function isModule(value: object): boolean {
  if (kindOf(value) !== "object") return false;
  if (dataOf(value, Symbol.toStringTag) === "Module") return true;
  const keys = Object.keys(value).slice(0, 50);
  const functions = keys.filter((key) => typeof dataOf(value, key) === "function").length;
  return functions >= MANY_FUNCTIONS && functions >= keys.length * 0.7;
}
