/**
 * Prints values within a budget, and never throws. It asks a class how it shows itself, and
 * otherwise runs no getter or trap that `equal` has not run.
 */
import type { Formatter, Tools } from "../../shared/formatter";
import { isObject, isProxy } from "../../shared/platform";
import type { Settings } from "../../shared/settings";
import { kindOf } from "../../values/kinds";
import type { Context } from "../context";
import type { Shape } from "./container";
import type { Document } from "./document";
import { Environment } from "./environment";
import { describeThrown } from "./errors";
import { Fitting } from "./fitting";
import { Instances } from "./instances";
import { OwnForms } from "./own-forms";
import { printPrimitive } from "./primitives";
import { printProxy } from "./proxies";
import { Shapes } from "./shapes";
import { TimeLimit } from "./time-limit";
import { isWebProxy, webShape } from "./web";

/** With `limit = false`, a budget is this many times as large. An endless graph still ends. */
const LIFTED = 5000;
const DEEPEST = { limited: 10, lifted: 200 };
const HIDDEN = "[the environment, not shown]";

/** The room for a value inside another's text, such as a prop in JSX. */
const INNER_ROOM = 200;
const MOST_NESTED = 4;
const PROXY_ROOM = 600;
const LONG_LIST = 20;

export interface Abridging {
  /** The true size of a collection that the value is a copy of. */
  size?: number;
  /** The properties to show first when not all fit. */
  first?: string[];
  /** True when room that the data leaves goes to bookkeeping. */
  fills?: boolean;
}

export interface Abridged {
  document: Document;
  hasCut: boolean;
  /** False when all that was left out is bookkeeping. */
  hasCutData: boolean;
}

export class Printer {
  readonly settings: Settings;
  readonly formatters: Formatter[];
  readonly environment: Environment;
  readonly timeLimit = new TimeLimit();
  readonly tools: Tools = { print: (value) => this.line(value, INNER_ROOM) };
  /** A note for each formatter that threw. */
  readonly problems = new Set<string>();
  /** True once something that decided the claim has been cut. */
  hasCut = false;
  private readonly shapes: Shapes;
  private readonly ownForms: OwnForms;
  private readonly instances: Instances;
  private readonly withFormatter = new Set<object>();
  private nesting = 0;

  constructor(readonly context: Context) {
    const { settings, formatters, environment } = context;
    this.settings = settings;
    this.formatters = formatters;
    this.environment = new Environment(environment);
    const print = (value: unknown): string => this.inner(value);
    this.shapes = new Shapes(print);
    this.ownForms = new OwnForms(this.environment, this.timeLimit, print);
    this.instances = new Instances(this.shapes, print, !settings.limit);
  }

  /** A budget, lifted if the settings say so. */
  room(budget: number): number {
    return this.settings.limit ? budget : Math.min(budget * LIFTED, 5_000_000);
  }

  line(value: unknown, budget: number): string {
    return this.document(value, budget).flat;
  }

  /** About `budget` characters of a value that decided the claim. The report will note a cut. */
  document(value: unknown, budget: number, options?: Abridging): Document {
    const { document, hasCut } = this.abridge(value, budget, { ...options, fills: true });
    this.hasCut ||= hasCut;
    return document;
  }

  /** About `budget` characters of a value whose cut needs no note. */
  abridge(value: unknown, budget: number, { size, first, fills }: Abridging = {}): Abridged {
    const fitting = this.fitting((each) => (each === value ? size : undefined));
    const document = fitting.abridged(value, this.room(budget), first, fills);
    return { document, hasCut: fitting.hasCut, hasCutData: fitting.hasCutData };
  }

  /** The value on one line, if all of it fits in `room` characters. */
  whole(value: unknown, room: number): string | undefined {
    return this.fitting().whole(value, room)?.flat;
  }

  /** True for an array, a Set or the like, with more items than can be taken in at once. */
  isLongList(value: unknown): boolean {
    const shape = this.fitting().shapeOf(value);
    return typeof shape === "object" && shape.isList === true && shape.count > LONG_LIST;
  }

  /** True for an instance whose class shows it as one text, such as a date or a decimal. */
  hasOwnText(value: unknown): boolean {
    if (!isObject(value) || isProxy(value) || kindOf(value) !== "object") return false;
    const form = this.ownForms.of(value);
    return form !== undefined && ("text" in form || !isObject(form.data));
  }

  /** Runs `print`, and again if it has found that two instances it printed only look the same. */
  consistently<Result>(print: () => Result): Result {
    const { revision } = this.instances;
    const result = print();
    return revision === this.instances.revision ? result : print();
  }

  /** With `isAllowed`, `print` may run getters and traps: it prints values that `equal` has read. */
  withGetters<Result>(isAllowed: boolean, print: () => Result): Result {
    const before = this.shapes.runsGetters;
    this.shapes.runsGetters = isAllowed;
    try {
      return print();
    } finally {
      this.shapes.runsGetters = before;
    }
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

  private inner(value: unknown): string {
    if (this.nesting >= MOST_NESTED) return "...";
    this.nesting++;
    try {
      return this.abridge(value, INNER_ROOM / this.nesting ** 2).document.flat;
    } finally {
      this.nesting--;
    }
  }

  private fitting(sizeOf?: (value: unknown) => number | undefined): Fitting {
    const known = new Map<object, Shape>();
    const shapeOf = (value: unknown): Shape | undefined => {
      try {
        if (!isObject(value)) {
          if (typeof value !== "string") return printPrimitive(value);
          return this.environment.isIn(value) ? HIDDEN : undefined;
        }
        if (!known.has(value)) known.set(value, this.shapeOf(value, sizeOf?.(value)));
        return known.get(value);
      } catch {
        return "[unprintable]";
      }
    };
    return new Fitting(shapeOf, DEEPEST[this.settings.limit ? "limited" : "lifted"]);
  }

  private shapeOf(value: object, size: number | undefined): Shape {
    if (this.environment.isIn(value)) return HIDDEN;
    if (isProxy(value)) return this.shapeOfProxy(value);
    const shape = this.askFormatters(value) ?? this.shapes.special(value, size);
    if (typeof shape === "string" && this.environment.isIn(shape)) return HIDDEN;
    if (shape !== undefined) return shape;
    const form = this.ownForms.of(value);
    return form ? this.instances.shapeOf(value, form) : this.shapes.ofProperties(value);
  }

  private shapeOfProxy(proxy: object): Shape {
    const web = isWebProxy(proxy) ? webShape(proxy) : undefined;
    if (web !== undefined) return web;
    const read = (): Shape => {
      if (Array.isArray(proxy)) return this.shapes.special(proxy)!;
      if (this.environment.isIn({ ...proxy })) return HIDDEN;
      return this.shapes.special(proxy) ?? this.shapes.ofProperties(proxy);
    };
    const mayRead = this.shapes.runsGetters && typeof proxy !== "function";
    return (
      (mayRead && this.timeLimit.attempt(read)) ||
      printProxy(proxy, this.environment, this.room(PROXY_ROOM))
    );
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
