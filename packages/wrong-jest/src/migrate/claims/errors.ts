/** The rule for `toThrow`, with `.rejects` or without. */
import type * as t from "@babel/types";
import { lastName } from "babel-plugin-wrong/internal/syntax";
import { leave } from "./reasons";
import { argumentsOf, type Claim, type Use } from "./rule";

/** Classes are named in this way, and constants that hold a message are not. */
const CLASS_NAME = /^[A-Z](?=.*[a-z])[^_]*$/;

/**
 * `error` is the text of what was thrown. For a function that returns a promise, `rescuing` gives a
 * promise, where the matcher fails. So no claim here may hold for one, as `error !== undefined` does.
 */
export function thrown(use: Use, error: string, asObject = error): Claim {
  const [b] = argumentsOf(use, 0, 1);
  if (use.isNot && (use.a.value as t.Function).async) leave("cannot-fail");
  if (use.isNot) return b ? leave("loose-not") : `${error} === ${use.global("undefined")}`;
  if (!b) {
    // An error from Node's own modules is no instance of the `Error` in Jest's sandbox.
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
