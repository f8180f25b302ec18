import { describe } from "@jest/globals";
import { misuse, typeName } from "babel-plugin-wrong/internal/checks";

/** Tests that are written once, and defined wherever `behavesLike` includes them. */
export interface Behaviour<Args extends unknown[]> {
  readonly name: string;
  readonly define: (...args: Args) => void;
}

/** Names some tests, and defines none of them yet. */
export function shared<Args extends unknown[]>(
  name: string,
  define: (...args: Args) => void,
): Behaviour<Args> {
  if (typeof name !== "string" || name === "" || typeof define !== "function") {
    throw misuse(shared, 'shared needs a name and a function: shared("a stack", () => { … }).');
  }
  return { name, define };
}

/** Defines the tests of a behaviour here, in a `describe` named "behaves like …". */
export function behavesLike<Args extends unknown[]>(
  behaviour: Behaviour<Args>,
  ...args: Args
): void {
  if (typeof behaviour?.define !== "function") {
    throw misuse(
      behavesLike,
      `behavesLike needs what shared returned, not ${typeName(behaviour)}. ` +
        'Write const aStack = shared("a stack", …), and then behavesLike(aStack).',
    );
  }
  describe(`behaves like ${behaviour.name}`, () => behaviour.define(...args));
}
