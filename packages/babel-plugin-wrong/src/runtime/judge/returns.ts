/** Tells a block that returned `undefined` from one that ended without returning a value. */
import { sourceOf } from "../../built-ins";
import { splitSite } from "../../protocol";
import type { Block } from "../shared/claims";

/** False when a rewritten block with statements reached no `return` of its own with a value. */
export function returned(site: string, record: unknown[] = []): boolean {
  const { entries } = splitSite(site);
  if (!entries[0]!.startsWith("body ")) return true;
  let callbackEnd = 0;
  return entries.some((entry, index) => {
    const [kind, , end] = entry.split(" ");
    if (Number(end) <= callbackEnd) return false;
    if (kind === "callback") callbackEnd = Number(end);
    return kind === "return" && index + 2 in record;
  });
}

/** After one of these, `(…) {` opens a statement's block. After anything else, it opens a function. */
const BEFORE_CONDITION = new Set(["if", "for", "await", "while", "switch", "catch", "with"]);

const ENDS_RETURN = new Set([";", "}", "\n"]);

/** The same for a block that no plugin rewrote: false when it has no such `return` at all. */
export function mayReturn(block: Block): boolean {
  const text = sourceOf(block);
  if (/\{\s*\[native code\]\s*\}$/.test(text)) return true;

  const tokens = tokensOf(text);
  /** For each open bracket, the token before it, and whether it opens a function's body. */
  const open: { before: string | undefined; isBody: boolean }[] = [];
  let closed: (typeof open)[number] | undefined;
  let before: string | undefined;
  let functions = 0;

  for (const [at, token] of tokens.entries()) {
    if (token === "\n") continue;
    // The block is an arrow function without braces.
    if (before === "=>" && open.length === 0 && token !== "{") return true;
    if (token === "(" || token === "{") {
      const followsParameters = before === ")" && !BEFORE_CONDITION.has(closed?.before ?? "");
      const isBody = token === "{" && (before === "=>" || followsParameters);
      open.push({ before, isBody });
      if (isBody) functions++;
    } else if (token === ")" || token === "}") {
      closed = open.pop();
      if (closed?.isBody) functions--;
    } else if (token === "return" && functions === 1 && before !== "." && before !== "?.") {
      const next = tokens[at + 1]!;
      if (!ENDS_RETURN.has(next) && next !== ":") return true;
    }
    before = token;
  }
  return false;
}

/** Without spaces and comments, and with `\n` for any line break. */
function tokensOf(text: string): string[] {
  const tokenize = require("js-tokens") as typeof import("js-tokens");
  return [...tokenize(text)].flatMap(({ type, value }) => {
    if (type === "WhiteSpace" || type.endsWith("Comment")) return [];
    return type === "LineTerminatorSequence" ? "\n" : value;
  });
}
