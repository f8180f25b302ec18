/**
 * Rules files out before they are parsed or analysed. A library that Jest compiles may say
 * "assert" a thousand times, in its comments and as a part of longer names.
 */
import type * as t from "@babel/types";
import { OWN_MODULES, type Options } from "../plugin/options";

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** A name ends here, and no word follows it as in a sentence. */
const END = "(?![\\w$]| +(?!as\\b|satisfies\\b)[a-z])";

/** Every offset at which the text may name an assertion, or a module that has one. */
export function mentionsIn(code: string, options: Options): number[] {
  const { modules = [], globals = [], explainExpect } = options;
  // `assert` is also the name of Node's module. A global is never a property, but may be spread.
  const names = ["assert", ...globals].map(escape).join("|");
  const patterns = [
    ...[...OWN_MODULES, ...modules].map(escape),
    `(?<![\\w$]|[^.]\\.)(?:${names})${END}`,
    ...(explainExpect ? [`(?<![\\w$])expect${END}`] : []),
  ];
  return Array.from(code.matchAll(new RegExp(patterns.join("|"), "g")), ({ index }) => index);
}

/** Both lists are in the order of the text. */
export function areAllInComments(mentions: number[], comments: t.Comment[]): boolean {
  let next = 0;
  return mentions.every((at) => {
    while (next < comments.length && comments[next]!.end! <= at) next++;
    return next < comments.length && comments[next]!.start! <= at;
  });
}
