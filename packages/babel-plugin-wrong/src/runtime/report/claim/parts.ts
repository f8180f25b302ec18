/** A site and a record, read back as a tree of parts with their values. */
import { OPERATORS, splitSite, type PartKind } from "../../../protocol";
import type { Copy } from "../../shared/claims";
import { oneLine } from "../../shared/one-line";
import { isObject, isProxy } from "../../shared/platform";
import { haveSameClass } from "../../values/kinds";

export interface Site {
  source: string;
  bySlot: (Part | undefined)[];
  /** The receivers of mutators that ran, left to right. */
  mutated: Part[];
}

const PARENTHESISED = new Set<PartKind>([...OPERATORS, "!", "?", "await", "op"]);

export class Part {
  readonly children: Part[] = [];
  /** True when it finished, and so has a value. */
  ran = false;
  value: unknown;
  /** For a child of a `body`. */
  role?: "return" | "step";
  isInTry = false;
  isSpread = false;
  /** For the receiver of a mutator. It is empty if the receiver is no built-in collection. */
  copy?: Copy;
  #label?: string;

  constructor(
    readonly site: Site,
    readonly kind: PartKind,
    readonly start: number,
    readonly end: number,
    readonly parent: Part | undefined,
  ) {}

  get source(): string {
    return this.site.source.slice(this.start, this.end);
  }

  /** The user's text on one line, in parentheses if it is an operator's. */
  get label(): string {
    return (this.#label ??= this.labelFor(this.source));
  }

  labelFor(source: string): string {
    return PARENTHESISED.has(this.kind) ? `(${oneLine(source)})` : oneLine(source);
  }

  /** The copy taken before the next mutator changed its value, if one did. */
  get before(): Copy | undefined {
    const isNext = (it: Part): boolean =>
      it.value === this.value && it.start >= this.start && it.end >= this.end;
    const { copy, parent } = this.site.mutated.find(isNext) ?? {};
    // The `add` of an immutable class gives another instance, and changes nothing.
    const made = parent?.parent?.value;
    const isImmutable =
      !copy?.value &&
      isObject(made) &&
      made !== this.value &&
      !isProxy(this.value) &&
      !isProxy(made) &&
      haveSameClass(made, this.value as object);
    return isImmutable || (!copy?.value && !parent?.parent?.ran) ? undefined : copy;
  }
}

/** An open entry of the table, and what it passes on to the entries inside it. */
interface Level {
  end: number;
  part: Part | undefined;
  record: unknown[];
  marks: Partial<Pick<Part, "role" | "isInTry" | "isSpread" | "copy">>;
}

/** Entries such as `copy` and `return` become marks on the part that they are around. */
export function readParts(text: string, record: unknown[] = []): Part {
  const { entries, source } = splitSite(text);
  const site: Site = { source, bySlot: [], mutated: [] };
  const open: Level[] = [{ end: Infinity, part: undefined, record, marks: {} }];

  entries.forEach((entry, index) => {
    const [kind, from, to] = entry.split(" ") as [PartKind, string, string];
    const [start, end, slot] = [Number(from), Number(to), index + 1];
    while (end > open.at(-1)!.end) open.pop();
    const level = open.at(-1)!;
    const stored = level.record[slot];

    const marks = marksOf(kind, stored);
    if (marks) return void open.push({ ...level, end, marks: { ...level.marks, ...marks } });

    const part = Object.assign(new Part(site, kind, start, end, level.part), level.marks);
    part.ran = kind === "const" || slot in level.record;
    part.value = kind === "const" ? constantOf(part.source) : stored;
    level.part?.children.push(part);
    site.bySlot[slot] = part;
    if (part.copy && isObject(part.value)) site.mutated.push(part);

    const isCallbackBody = level.part?.kind === "callback";
    const inner = isCallbackBody ? ((stored ?? []) as unknown[]) : level.record;
    open.push({ end, part, record: inner, marks: {} });
  });
  return site.bySlot[1]!;
}

function marksOf(kind: PartKind, stored: unknown): Level["marks"] | undefined {
  if (kind === "return" || kind === "step") return { role: kind };
  if (kind === "try") return { isInTry: true };
  if (kind === "spread") return { isSpread: true };
  return kind === "copy" ? { copy: (stored ?? {}) as Copy } : undefined;
}

function constantOf(source: string): unknown {
  if (source === "undefined") return undefined;
  return /^["']/.test(source) ? source.slice(1, -1) : JSON.parse(source);
}

/** A part's children, less those that `&&`, `||`, `??` or `?:` skips. */
export function operandsThatRun({ kind, children }: Part): Part[] {
  const [first, ...rest] = children;
  // An operand that another compiler pass replaced has no entry.
  if (!first?.ran || rest.length !== (kind === "?" ? 2 : 1)) return children;
  if (kind === "?") return [first, rest[first.value ? 0 : 1]!];
  const skips =
    (kind === "&&" && !first.value) ||
    (kind === "||" && first.value) ||
    (kind === "??" && first.value !== null && first.value !== undefined);
  return skips ? [first] : children;
}

/** The `a` of a member or callee `a.b`, unless it is a namespace. */
export function receiverOf(part: Part): Part | undefined {
  const { kind, children, start, end, site } = part;
  const [first] = children;
  if (!first || (kind !== "member" && kind !== "callee") || first.end === end) return undefined;
  return site.source.slice(start, first.start).includes("[") ? undefined : first;
}

export const calleeOf = ({ children: [first] }: Part): Part | undefined =>
  first?.kind === "callee" ? first : undefined;

/** The `b` of a call to `b` or `a.b`. */
export const calledName = (call: Part): string | undefined =>
  /[\p{ID_Continue}$]+$/u.exec(calleeOf(call)?.source.slice(-100) ?? "")?.[0];
