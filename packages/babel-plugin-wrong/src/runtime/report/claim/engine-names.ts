/** The engine words an error from the rewritten code: `$wrong[3].save is not a function`. */
import { NAME_STEM } from "../../../protocol";
import { isObject } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import type { Site } from "./parts";

const SLOT = NAME_STEM.replace("$", "[$]") + String.raw`_*\d*\[(\d+)\]`;

/** A slot, or the sequence around a mutator's receiver, which ends with one. */
const GENERATED = RegExp(String.raw`\((?:${SLOT} ?, )+${SLOT}\)|${SLOT}`, "g");

/** Puts the user's text back, in the error itself: runners print it again as the cause. */
export function restoreNames(error: unknown, site: Site): unknown {
  if (!isObject(error)) return error;
  const message = dataOf(error, "message");
  if (typeof message !== "string" || !message.includes(NAME_STEM)) return error;

  // JavaScriptCore quotes the stores too: `($wrong[3] = user).save`.
  const bare = message.replace(RegExp(`${SLOT} = `, "g"), "");
  const restored = bare.replace(GENERATED, (generated, _, last?: string, only?: string) => {
    const part = site.bySlot[Number(last ?? only)];
    return part?.ran ? part.label : generated;
  });
  const { stack } = error as Error;
  Reflect.set(error, "message", restored);
  if (typeof stack === "string")
    Reflect.set(
      error,
      "stack",
      stack.replace(message, () => restored),
    );
  return error;
}
