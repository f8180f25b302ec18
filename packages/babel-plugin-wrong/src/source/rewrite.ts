/** Parses a file, runs the plugin on its tree, and writes the plugin's edits into its text. */
import type { BabelFile, PluginObj } from "@babel/core";
import { NodePath, type HubInterface } from "@babel/traverse";
import * as t from "@babel/types";
import type { Rewritten } from ".";
import wrong from "../plugin";
import { composeMaps, mapNamedBy } from "./maps";
import { areAllInComments } from "./mentions";
import { OriginalTree } from "./original-tree";
import { Output } from "./output";
import { isTypeScript, mayBeGenericCall, parse } from "./parse";
import { Printer } from "./printer";
import { Text } from "./text";

/** What the plugin asks of Babel. */
const API = { assertVersion: (): void => {}, types: t };

export function rewrite(
  code: string,
  filename: string,
  options: wrong.Options,
  mentions: number[],
  onUnparsed?: (reason: string) => void,
): Rewritten | undefined {
  const plugin = wrong(API, options) as Required<PluginObj<void>>;
  let file: t.File;
  let path: NodePath<t.Program>;
  try {
    file = parse(code, filename);
    if (areAllInComments(mentions, file.comments ?? [])) return undefined;
    path = programPath(file, code, filename);
  } catch (error) {
    onUnparsed?.((error as Error).message.split("\n", 1)[0]!);
    return undefined;
  }

  const original = new OriginalTree(file.program);
  plugin.pre({ code, path } as BabelFile);
  if (!original.findEdits()) return undefined;
  const unclear = original.edited().find((node) => mayBeGenericCall(node, code));
  if (unclear) {
    const { line, column } = unclear.loc!.start;
    onUnparsed?.(`a < b > (c) may be a Flow call; add @flow, or parentheses (${line}:${column})`);
    return undefined;
  }

  const comments = file.comments ?? [];
  const mapComment = comments.findLast(({ value }) => /^[#@] sourceMappingURL=/.test(value));
  const earlier = mapComment && mapNamedBy(mapComment.value, filename);
  // The comment would send the next compiler to a map that no longer fits.
  const text = new Text(earlier ? blankOut(code, mapComment) : code, comments);
  const output = new Output(text);
  new Printer(original, text, output, isTypeScript(filename)).printFile(file.program);

  const map = output.map(filename, code);
  return {
    code: output.code,
    map: earlier ? composeMaps(map, earlier) : composeMaps(map),
    hasExports: file.program.body.some(isExport),
  };
}

const isExport = (node: t.Node): boolean =>
  t.isExportDeclaration(node) || t.isTSExportAssignment(node);

/** Making the path analyses the file's scopes, which throws for a name that is declared twice. */
function programPath(file: t.File, code: string, filename: string): NodePath<t.Program> {
  const hub: HubInterface = {
    getCode: () => code,
    getScope: () => undefined,
    addHelper: () => undefined,
    buildError(node, message, Kind = SyntaxError) {
      const { line, column } = node.loc!.start;
      const place = `${filename}:${line}:${column + 1}`;
      const error = new Kind(`${place}: ${message}`);
      // Test runners draw their code frame at the top of the stack.
      error.stack = `${error.name}: ${error.message}\n    at ${place}`;
      return error;
    },
  };
  const root = { hub, parentPath: null, parent: file, container: file, key: "program" } as const;
  return NodePath.get(root).setContext() as NodePath<t.Program>;
}

const blankOut = (code: string, { start, end }: t.Comment): string =>
  code.slice(0, start) + " ".repeat(end! - start!) + code.slice(end);
