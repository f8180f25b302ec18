/** Parses a file, runs the plugin on its tree, and writes the plugin's edits into a text. */
import type * as t from "@babel/types";
import type { Claims, Mapped, ParseHints, Rewritten } from ".";
import { findAssertions } from "../plugin/find";
import { readOptions, type Options } from "../plugin/options";
import { placesIn, type Place } from "../plugin/places";
import { rewriteAssertions } from "../plugin/rewrite";
import type { Unedited } from "../plugin/source";
import { cutsIn } from "../plugin/strip";
import { withoutCuts } from "./blanks";
import { CompiledLayout } from "./compiled-layout";
import { ownLayout } from "./edits";
import { composeMaps, decode, mapNamedBy, type SourceMap } from "./maps";
import { areAllInComments } from "./mentions";
import { childAt, OriginalTree, type Entry } from "./original-tree";
import { NoMatch, Output } from "./output";
import { isTypeScript, parse, parseCompiled } from "./parse";
import { Printer } from "./printer";
import { Text } from "./text";

export function rewrite(
  code: string,
  filename: string,
  given: Options,
  mentions: number[],
  { tree, onUnparsed }: ParseHints,
): Claims | undefined {
  const options = readOptions(given);
  let file: t.File;
  try {
    file = tree ?? parse(code, filename);
  } catch (error) {
    onUnparsed?.((error as Error).message.split("\n", 1)[0]!);
    return undefined;
  }
  if (areAllInComments(mentions, file.comments ?? [])) return undefined;

  const errorAt = (place: Place, message: string): Error => errorIn(filename, place.node, message);
  const read = ({ program }: t.File): [Place[], Unedited] => {
    const places = placesIn(program, Object.keys);
    return [places, { code, options, findings: findAssertions(places, options), errorAt }];
  };
  const kept = options.strip ? withoutCuts(code, cutsIn(...read(file))) : code;
  if (kept !== code) file = parse(kept, filename);
  const [places, source] = read(file);
  if (kept === code && source.findings.assertions.size === 0) return undefined;

  const original = new OriginalTree(places);
  rewriteAssertions(places[0]!, source);
  const touched = original.findEdits();
  if (kept === code && touched.length === 0) return undefined;
  const unclear = touched.find((entry) => mayBeGenericCall(entry, code));
  if (unclear) {
    const { line, column } = unclear.node.loc!.start;
    onUnparsed?.(`a < b > (c) may be a Flow call; add @flow, or parentheses (${line}:${column})`);
    return undefined;
  }

  const comments = file.comments ?? [];
  const mapComment = comments.findLast(({ value }) => /^[#@] sourceMappingURL=/.test(value));
  const earlier = mapComment && mapNamedBy(mapComment.value, filename);
  // The comment would send the next compiler to a map that no longer fits.
  const text = new Text(earlier ? blankOut(kept, mapComment) : kept, comments);

  return {
    inSource(): Rewritten {
      const output = new Output(text, text.ownMappings());
      new Printer(original, ownLayout(text), output, isTypeScript(filename)).printFile();
      const { mappings } = output;
      const map = { version: 3, sources: [filename], sourcesContent: [code], names: [], mappings };
      return {
        code: output.code,
        map: earlier ? composeMaps(map, earlier) : map,
        hasExports: file.program.body.some(isExport),
      };
    },
    inOutput: (output) =>
      leadsTo(code, output.map) && !earlier && kept === code
        ? inOutput(original, text, output)
        : undefined,
  };
}

/** `f<T>(x)` is two comparisons in JavaScript, and a call to a compiler that reads Flow everywhere. */
function mayBeGenericCall(entry: Entry, code: string): boolean {
  if (!isOperation(entry.node, ">")) return false;
  return isOperation(childAt(entry, "left"), "<") && code[childAt(entry, "right").start!] === "(";
}

const isOperation = (node: t.Node, operator: string): boolean =>
  node.type === "BinaryExpression" && node.operator === operator;

const leadsTo = (code: string, { sources, sourcesContent }: SourceMap): boolean =>
  sources?.length === 1 && (sourcesContent?.[0] ?? code) === code;

function inOutput(original: OriginalTree, source: Text, { code, map }: Mapped): Mapped | undefined {
  const file = parseCompiled(code);
  if (!file) return undefined;
  const text = new Text(code, file.comments ?? []);
  const mappings = decode(map.mappings);
  const layout = new CompiledLayout(original, source, { text, program: file.program, mappings });
  const output = new Output(text, mappings);
  try {
    new Printer(original, layout, output, false).printFile();
  } catch (error) {
    if (error instanceof NoMatch) return undefined;
    throw error;
  }
  return { code: output.code, map: { ...map, mappings: output.mappings } };
}

const isExport = ({ type }: t.Node): boolean =>
  /^(?:Export\w+Declaration|TSExportAssignment)$/.test(type);

function errorIn(filename: string, node: t.Node, message: string): Error {
  const { line, column } = node.loc!.start;
  const position = `${filename}:${line}:${column + 1}`;
  const error = new TypeError(`${position}: ${message}`);
  // Test runners draw their code frame at the top of the stack.
  error.stack = `${error.name}: ${error.message}\n    at ${position}`;
  return error;
}

const blankOut = (code: string, { start, end }: t.Comment): string =>
  code.slice(0, start) + " ".repeat(end! - start!) + code.slice(end);
