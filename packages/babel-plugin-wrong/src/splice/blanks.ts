/** Takes nodes out of a text, and leaves every other character on its line and in its column. */
import type * as t from "@babel/types";
import type { Place } from "../plugin/places";

/** `cuts` are what the `strip` option takes out. */
export function withoutCuts(code: string, cuts: Place[]): string {
  let result = "";
  for (const cut of cuts.toSorted((a, b) => a.node.start! - b.node.start!)) {
    const [end, mark] = extentOf(cut, code);
    result += code.slice(result.length, cut.node.start!);
    result += mark + blank(code.slice(result.length + mark.length, end));
  }
  return result + code.slice(result.length);
}

const blank = (text: string): string => text.replace(/./g, " ");

/** Where the cut ends, and the text that replaces it. */
function extentOf({ node, parent, index }: Place, code: string): [end: number, mark: string] {
  if (node.type !== "ImportSpecifier")
    return [node.end!, node.type === "CallExpression" ? "0" : ";"];
  // Its comma goes with it.
  const { specifiers, source } = parent!.node as t.ImportDeclaration;
  return [specifiers[index! + 1]?.start ?? code.lastIndexOf("}", source.start!), ""];
}
