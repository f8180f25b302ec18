/** Says where in a text each of the plugin's edits to a node belongs. */
import type * as t from "@babel/types";
import { TRIED } from "../plugin/statements";
import { HERE, TRY, type Mark } from "./new-nodes";
import {
  childAt,
  growthOf,
  holdsStatements,
  listOf,
  replacementOf,
  type Entry,
} from "./original-tree";
import type { Text } from "./text";

/** Replaces the text from `start` to `end` with `content`. An insertion has `start === end`. */
export interface Edit {
  start: number;
  end: number;
  content: (string | t.Node | TypeHint | Mark)[];
}

/** Finds the user's nodes in the text that is edited: the source, or a compiler's output. */
export interface Layout {
  text: Text;
  /** The node of the text that has this node's value, such as `repo_1.Repo` for `Repo`. */
  counterpart(entry: Entry): t.Node;
  /** The counterpart, which must also have this node's type, operator and number of children. */
  sameShaped(entry: Entry): t.Node;
  /** Where a function's parameters have ended, and its return type or body begins. */
  endOfHead(fn: Entry): number;
  /** Puts a new statement before `next`, or else at the end of the block. */
  addStatement(block: Entry, statement: t.Statement, next: Entry | undefined): Edit[];
  /** Overrides how a node is printed, as for a name that the compiler has changed. */
  textFor?(node: t.Node): string | undefined;
}

/**
 * Text that changes no meaning, and spares TypeScript work. Even with its checks off, it works out
 * the type of the `a` in each `a.b`, in case that is a `const enum`.
 */
interface TypeHint {
  inTypeScript: string;
  beginsStatement?: true;
}

/** With `: any` on a record, TypeScript infers no type for it. */
const ANY: TypeHint = { inTypeScript: ": any" };
/** TypeScript resolves the overloads of `assert(…);` in case it narrows, but not after `void`. */
const VOID: TypeHint = { inTypeScript: "void ", beginsStatement: true };

/** `, a, b` */
const asArguments = (nodes: t.Node[]): Edit["content"] => nodes.flatMap((node) => [", ", node]);

const asBindings = (names: t.Node[]): Edit["content"] =>
  names.flatMap<Edit["content"][number]>((name) => [", ", name, ANY]);

export const insertion = (at: number, ...content: Edit["content"]): Edit => ({
  start: at,
  end: at,
  content,
});

/** True for a call that the plugin rebuilt with fewer arguments. It is printed anew, not copied. */
export const lostArguments = (entry: Entry): boolean => growthOf(entry) < 0;

/** All the edits inside a node, in the order of the text. The printer finds those nested in them. */
export function editsIn(entry: Entry, layout: Layout, addsTypeHints: boolean): Edit[] {
  const edits: Edit[] = [];
  // The end of a `try` comes before any statement that is added after it.
  const ends: Edit[] = [];
  const todo = entry.isTouched ? [entry] : [];
  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    if (growthOf(parent) > 0) {
      if (addsTypeHints && isBareCall(parent)) edits.push(insertion(parent.node.start!, VOID));
      edits.push(...(holdsStatements(parent) ? addedStatements : addedItems)(parent, layout));
    }
    for (const child of parent.children) {
      const [now, tried] = [replacementOf(child)!, TRIED.get(child.node)];
      if (tried) {
        const { start, end } = layout.sameShaped(child);
        edits.push(insertion(start!, HERE, "{ ", ...TRY));
        ends.push(insertion(end!, " } ", tried.handler, "}"));
      }
      if (now !== child.node || lostArguments(child)) edits.push(replacement(child, now, layout));
      else if (child.isTouched) todo.push(child);
    }
  }
  return ends.concat(edits).sort((a, b) => a.start - b.start || a.end - b.end);
}

const isBareCall = ({ node, parent }: Entry): boolean =>
  node.type === "CallExpression" && parent!.node.type === "ExpressionStatement";

function replacement(child: Entry, now: t.Node, layout: Layout): Edit {
  const { start, end } = layout.counterpart(child) as { start: number; end: number };
  if (child.parent!.node.type === "ObjectProperty" && child.key === "value") {
    // `{ a }` becomes `{ a: r[1] = a }`.
    const isShorthand = layout.sameShaped(child.parent!).start === start;
    if (isShorthand)
      return { start, end, content: [`${layout.text.code.slice(start, end)}: `, now] };
  }
  return { start, end, content: [now] };
}

function addedStatements(block: Entry, layout: Layout): Edit[] {
  const kept = block.children.filter(({ key }) => key === block.listKey);
  let next = 0;
  return listOf(block).flatMap((statement) => {
    const old = kept[next]?.node;
    if (!old || statement !== (TRIED.get(old)?.outer ?? old)) {
      return layout.addStatement(block, statement as t.Statement, kept[next]);
    }
    next++;
    return [];
  });
}

/** A new statement goes before the comments of the next, so `istanbul ignore` keeps its subject. */
export function statementBefore(
  next: t.Node | undefined,
  statement: t.Statement,
  block: t.Node,
  text: Text,
): Edit {
  const start = next?.start ?? (block.type === "Program" ? block.end! : block.end! - 1);
  const at = text.endOfTokenBefore(start);
  const content = isHoisted(statement) ? inOwnBlock(statement) : [statement];
  if (at > 0) return insertion(at, "{;:".includes(text.code[at - 1]!) ? "" : ";", ...content);
  // Pragmas must stay at the top of the file, and a `var` means the same at the bottom.
  return isHoisted(statement)
    ? insertion(text.endOfTokenBefore(block.end!), ";", ...content)
    : insertion(start, statement);
}

/** ts-jest hoists `jest.mock` in a block only if that block itself declares a variable. */
function inOwnBlock({ declarations }: t.VariableDeclaration): Edit["content"] {
  return ["{var ", ...asBindings(declarations.map(({ id }) => id)).slice(1), ";}"];
}

export const isHoisted = (statement: t.Statement): statement is t.VariableDeclaration =>
  statement.type === "VariableDeclaration" && statement.declarations.every(({ init }) => !init);

/** New arguments and parameters follow the user's, and come before a trailing comma. */
function addedItems(entry: Entry, layout: Layout): Edit[] {
  const whole = layout.sameShaped(entry);
  const lastEntry = entry.children.findLast(({ key }) => key === entry.listKey);
  const last = lastEntry && layout.counterpart(lastEntry);
  const added = listOf(entry).slice(entry.length);
  const isCall = entry.listKey === "arguments";
  const content = (isCall ? asArguments : asBindings)(added).slice(last ? 0 : 1);
  if (isCall) return [insertion(last?.end ?? whole.end! - 1, ...content)];

  const close = layout.text.lastParenthesis(last?.end ?? whole.start!, layout.endOfHead(entry));
  if (close !== undefined) return [insertion(last?.end ?? close, ...content)];
  // `x => …` has no parentheses yet.
  return [insertion(last!.start!, "("), insertion(last!.end!, ...content, ")")];
}

/** The layout of the source itself, where each node is its own counterpart. */
export const ownLayout = (text: Text): Layout => ({
  text,
  counterpart: ({ node }) => node,
  sameShaped: ({ node }) => node,
  endOfHead: (fn) => ((fn.node as t.Function).returnType ?? childAt(fn, "body")).start!,
  addStatement: (block, statement, next) => [
    statementBefore(next?.node, statement, block.node, text),
  ],
});
