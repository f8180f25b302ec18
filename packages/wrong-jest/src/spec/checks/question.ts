/** What the checks at the end of a `should` chain have in common. */
import {
  chainOf,
  dataOf,
  isObject,
  type Finding,
  type Named,
  type Verb,
} from "babel-plugin-wrong/internal/checks";

export interface Question {
  subject: unknown;
  args: unknown[];
  verb: Verb;
  /** Throws for a check that makes no sense, and so would pass under `not`. */
  refuse(problem: string): never;
}

export type Found = Finding | Promise<Finding>;

export interface Check {
  takes: [least: number, most: number];
  find(question: Question): Found;
}

export type Class = abstract new () => unknown;

export const theSubject = (value: unknown): Named => ({ name: "the subject", value });

export const isClass = (value: unknown): value is Class =>
  typeof value === "function" &&
  (isObject(value.prototype) || Object.hasOwn(value, Symbol.hasInstance));

export const nameOfClass = (type: Class): string => type.name || "the class";

const isBuiltIn = (type: unknown): type is Class =>
  typeof type === "function" && Function.prototype.toString.call(type).endsWith("[native code] }");

/** Jest's sandbox has built-in classes of its own, and Node's modules use the ones outside it. */
export function isInstance(value: unknown, type: Class): boolean {
  if (value instanceof type) return true;
  if (!isObject(value) || !isBuiltIn(type) || !type.name) return false;
  return [...chainOf(value)].slice(1).some((prototype) => {
    const maker = dataOf(prototype, "constructor");
    return isBuiltIn(maker) && maker.name === type.name;
  });
}
