/** Prints values within a budget. It runs no getter or trap, writes nothing, and never throws. */
import { escapeControls } from "../../shared/escape";
import type { Formatter, Tools } from "../../shared/formatter";
import { plural } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import type { Settings } from "../../shared/settings";
import type { Context } from "../context";
import { boundary } from "../measure";
import { atom, group, quoted, type Document, type Item } from "./document";
import { Environment } from "./environment";
import { describeThrown } from "./errors";
import { printPrimitive } from "./primitives";
import { printProxy } from "./proxies";
import { Shapes, type Container } from "./shapes";

/** With `limit = false`, a budget is this many times as large. An endless graph still ends. */
const LIFTED = 5000;
const DEEPEST = { limited: 10, lifted: 200 };
const HIDDEN = "[the environment, not shown]";

/** One pass over a value. */
interface Walk {
  ancestors: object[];
  /** True when each item leaves room for those after it. */
  isFair: boolean;
  hasCut: boolean;
}

export class Printer {
  readonly settings: Settings;
  readonly formatters: Formatter[];
  readonly environment: Environment;
  readonly tools: Tools = { print: (value) => this.line(value, 200) };
  /** A note for each formatter that threw. */
  readonly problems = new Set<string>();
  hasCut = false;
  private readonly shapes = new Shapes();
  private readonly withFormatter = new Set<object>();

  constructor({ settings, formatters, environment }: Context) {
    this.settings = settings;
    this.formatters = formatters;
    this.environment = new Environment(environment);
  }

  /** A budget, lifted if the settings say so. */
  room(budget: number): number {
    return this.settings.limit ? budget : Math.min(budget * LIFTED, 5_000_000);
  }

  line(value: unknown, budget: number): string {
    return this.document(value, budget).flat;
  }

  /** About `budget` characters. `size` is the true size of a collection that `value` is a copy of. */
  document(value: unknown, budget: number, size?: number): Document {
    const walk: Walk = { ancestors: [], isFair: false, hasCut: false };
    const whole = this.print(value, this.room(budget), walk, size);
    if (!walk.hasCut) return whole;
    this.hasCut = true;
    return this.print(value, this.room(budget), { ...walk, isFair: true }, size);
  }

  /** The value on one line, if all of it fits in about `room` characters. */
  whole(value: unknown, room: number): string | undefined {
    const walk: Walk = { ancestors: [], isFair: false, hasCut: false };
    const { flat } = this.print(value, room, walk);
    return walk.hasCut ? undefined : flat;
  }

  /** Runs a formatter's method. If that throws, the report says so and goes on without it. */
  ask<Answer>(formatter: Formatter, question: () => Answer): Answer | undefined {
    try {
      return question();
    } catch (error) {
      this.problems.add(`(The formatter "${formatter.name}" raised ${describeThrown(error)})`);
      return undefined;
    }
  }

  private print(value: unknown, room: number, walk: Walk, size?: number): Document {
    try {
      if (this.environment.isIn(value)) return atom(HIDDEN);
      if (typeof value === "string") return this.cut(value, room, walk, quoted);
      if (!isObject(value)) return this.cutAtom(printPrimitive(value), room, walk);
      if (isProxy(value)) return this.cutAtom(printProxy(value, this.environment), room, walk);
      if (walk.ancestors.includes(value)) return atom("[Circular]");

      const shape = this.askFormatters(value) ?? this.shapes.of(value, size);
      if (typeof shape === "string") return this.cutAtom(shape, room, walk);
      walk.ancestors.push(value);
      try {
        return this.printContainer(shape, room, walk);
      } finally {
        walk.ancestors.pop();
      }
    } catch {
      return atom("[unprintable]");
    }
  }

  private printContainer(
    { open, close, count, members }: Container,
    room: number,
    walk: Walk,
  ): Document {
    const isTooDeep = walk.ancestors.length > DEEPEST[this.settings.limit ? "limited" : "lifted"];
    const items: Item[] = [];
    let left = isTooDeep ? 0 : room - open.length;
    let rest = count;
    for (const member of members) {
      if (left <= 0) break;
      rest -= member.covers ?? 1;
      const share = walk.isFair && rest > 0 ? left / 2 : left;
      const key = "key" in member ? `${this.print(member.key, share / 2, walk).flat} => ` : "";
      const label = key + (member.label ?? "");
      const value = member.note
        ? atom(member.note)
        : this.print(member.value, share - label.length, walk);
      items.push({ label, value });
      left -= label.length + value.flat.length + 2;
    }
    if (rest > 0) {
      walk.hasCut = true;
      items.push({ label: "", value: atom(items.length > 0 ? `... ${rest} more` : "...") });
    }
    return group(escapeControls(open), items, close);
  }

  private cutAtom(text: string, room: number, walk: Walk): Document {
    return this.cut(text, room, walk, (kept, after) => atom(escapeControls(kept) + after));
  }

  /** Short texts are never cut: the note would be longer than what it stands for. */
  private cut(
    text: string,
    room: number,
    walk: Walk,
    make: (kept: string, after: string) => Document,
  ): Document {
    let length = Math.max(Math.floor(room), 30);
    // Escapes take up to six times the room of what they stand for.
    const growth = make(text.slice(0, length), "").flat.length / (length + 2);
    if (growth > 1.2) length = Math.ceil(length / growth);
    if (text.length <= length + 25) return make(text, "");
    walk.hasCut = true;
    const end = boundary(text, length);
    return make(text.slice(0, end), `... ${plural(text.length - end, "more character")}`);
  }

  private askFormatters(value: object): string | undefined {
    // A formatter that prints its own value through `tools` gets the ordinary form.
    if (this.withFormatter.has(value) || this.withFormatter.size > DEEPEST.limited)
      return undefined;
    this.withFormatter.add(value);
    let text: unknown;
    for (const formatter of this.formatters) {
      text = this.ask(formatter, () => formatter.print?.(value, this.tools));
      if (typeof text === "string") break;
    }
    this.withFormatter.delete(value);
    return typeof text === "string" ? text : undefined;
  }
}
