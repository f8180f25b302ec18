/** Says where in a text each of the plugin's edits to a node belongs. */
import type * as t from "@babel/types";
import { childAt, growthOf, holdsStatements, listOf, nowAt, type Entry } from "./original-tree";
import type { Text } from "./text";

/** The text from `start` to `end` gives way to `content`. They are equal for an insertion. */
export interface Edit {
  start: number;
  end: number;
  content: (string | t.Node | Shortcut)[];
}

/** How the user's nodes lie in the text that is edited: their own, or a compiler's output. */
export interface Layout {
  text: Text;
  /** Whatever stands in the node's place in the text, and so has its value. */
  standIn(entry: Entry): t.Node;
  /** The same, where it must have the node's own shape. */
  alike(entry: Entry): t.Node;
  /** Where a function's parameters have ended, and its return type or body begins. */
  endOfHead(fn: Entry): number;
  /** Puts a new statement before `next`, or else at the end of the block. */
  addStatement(block: Entry, statement: t.Statement, next: Entry | undefined): Edit[];
  /** The text for a node that neither the plugin's spelling nor the user's would suit. */
  textFor?(node: t.Node): string | undefined;
}

/**
 * Text that changes no meaning, and spares TypeScript work. Even with its checks off, it works out
 * the type of the `a` in each `a.b`, in case that is a `const enum`.
 */
interface Shortcut {
  inTypeScript: string;
  beginsStatement?: true;
}

/** A record then needs no type inferred. */
const ANY: Shortcut = { inTypeScript: ": any" };
/** A bare call may narrow a type, so its overloads would be tried against our arguments. */
const VOID: Shortcut = { inTypeScript: "void ", beginsStatement: true };

/** `, a, b` */
const asArguments = (nodes: t.Node[]): Edit["content"] => nodes.flatMap((node) => [", ", node]);

const asBindings = (names: t.Node[]): Edit["content"] =>
  names.flatMap<Edit["content"][number]>((name) => [", ", name, ANY]);

export const insertion = (at: number, ...content: Edit["content"]): Edit => ({
  start: at,
  end: at,
  content,
});

/** A call that lost its arguments has become another, and its old text is of no use. */
export const isRemade = (entry: Entry): boolean => growthOf(entry) < 0;

/** All the edits inside a node, in the order of the text. Those inside their content are left out. */
export function editsIn(entry: Entry, layout: Layout, hasShortcuts: boolean): Edit[] {
  const edits: Edit[] = [];
  const todo = entry.isTouched ? [entry] : [];
  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    if (growthOf(parent) > 0) {
      if (hasShortcuts && isBareCall(parent)) edits.push(insertion(parent.node.start!, VOID));
      edits.push(...(holdsStatements(parent) ? addedStatements : addedItems)(parent, layout));
    }
    for (const child of parent.children) {
      const now = nowAt(child)!;
      if (now !== child.node || isRemade(child)) edits.push(replacement(child, now, layout));
      else if (child.isTouched) todo.push(child);
    }
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

const isBareCall = ({ node, parent }: Entry): boolean =>
  node.type === "CallExpression" && parent!.node.type === "ExpressionStatement";

function replacement(child: Entry, now: t.Node, layout: Layout): Edit {
  const { start, end } = layout.standIn(child) as { start: number; end: number };
  if (child.parent!.node.type === "ObjectProperty" && child.key === "value") {
    // `{ a }` becomes `{ a: r[1] = a }`.
    const isShorthand = layout.alike(child.parent!).start === start;
    if (isShorthand)
      return { start, end, content: [`${layout.text.code.slice(start, end)}: `, now] };
  }
  return { start, end, content: [now] };
}

function addedStatements(block: Entry, layout: Layout): Edit[] {
  const kept = block.children.filter(({ key }) => key === block.listKey);
  let next = 0;
  return listOf(block).flatMap((statement) => {
    if (statement !== kept[next]?.node) {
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
  const whole = layout.alike(entry);
  const lastEntry = entry.children.findLast(({ key }) => key === entry.listKey);
  const last = lastEntry && layout.standIn(lastEntry);
  const added = listOf(entry).slice(entry.length);
  const isCall = entry.listKey === "arguments";
  const content = (isCall ? asArguments : asBindings)(added).slice(last ? 0 : 1);
  if (isCall) return [insertion(last?.end ?? whole.end! - 1, ...content)];

  const close = layout.text.lastParenthesis(last?.end ?? whole.start!, layout.endOfHead(entry));
  if (close !== undefined) return [insertion(last?.end ?? close, ...content)];
  // `x => …` has no parentheses yet.
  return [insertion(last!.start!, "("), insertion(last!.end!, ...content, ")")];
}

/** The layout of the text that was parsed. */
export const ownLayout = (text: Text): Layout => ({
  text,
  standIn: ({ node }) => node,
  alike: ({ node }) => node,
  endOfHead: (fn) => ((fn.node as t.Function).returnType ?? childAt(fn, "body")).start!,
  addStatement: (block, statement, next) => [
    statementBefore(next?.node, statement, block.node, text),
  ],
});
