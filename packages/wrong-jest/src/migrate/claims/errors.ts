/** The rule for `toThrow`, with `.rejects` or without. */
import type * as t from "@babel/types";
import { lastName } from "babel-plugin-wrong/internal/syntax";
import { leave } from "./reasons";
import { argumentsOf, type Claim, type Use } from "./rule";

/** Classes are named in this way, and constants that hold a message are not. */
const CLASS_NAME = /^[A-Z](?=.*[a-z])[^_]*$/;

/** `error` is the text of the call of `rescuing`. */
export function thrown(use: Use, error: string, isRejected: boolean): Claim {
  const [b] = argumentsOf(use, 0, 1);
  const asObject = isRejected ? `(${error})` : error;
  if (use.isNot && b) leave("loose-not");
  if (use.isNot && (use.a.value as t.Function).async) leave("cannot-fail");
  // The matcher fails for a function that returns a promise, and Wrong refuses this claim for one.
  if (!b && !isRejected) return `${error} ${use.isNot ? "===" : "!=="} ${use.global("undefined")}`;
  if (!b) {
    // Only an error will do. One from Node's own modules is no instance of the sandbox's `Error`.
    return use.isRetry
      ? `typeof ${asObject}?.message === ${use.quoted("string")}`
      : `${asObject} instanceof ${use.global("Error")}`;
  }
  if (
    b.kind === "function" ||
    (b.kind === "unknown" && CLASS_NAME.test(lastName(b.value!) ?? ""))
  ) {
    return `${asObject} instanceof ${b.asSide}`;
  }
  // Vitest takes an empty string for an empty message.
  if (b.value?.type === "StringLiteral" && b.value.value === "") leave("arguments");
  if (b.kind === "string") return `${asObject}?.message.includes(${b})`;

  const message = b.text === "message" ? "message" : `message: ${b}`;
  if (b.kind === "regexp") return `${use.helper("matches")}(${error}, { ${message} })`;
  if (b.value?.type === "NewExpression") return `${use.helper("equal")}(${error}, ${b})`;
  return leave("arguments");
}
