/**
 * Prints values within a budget, and never throws. It calls a class's `toString` or its kin, and
 * otherwise runs no getter or trap that `equal` has not run.
 */
import type { Formatter, Tools } from "../../shared/formatter";
import { isObject, isProxy } from "../../shared/platform";
import type { Settings } from "../../shared/settings";
import { traitsOf } from "../../values/classes";
import { isPlain, keysOf, kindOf, propertyOf } from "../../values/kinds";
import { targetOf } from "../../values/proxies";
import type { World } from "../world";
import { ANONYMOUS, className, named, opaque, type Shape } from "./container";
import type { Document } from "./document";
import { Environment } from "./environment";
import { describeThrown } from "./errors";
import { Fitting } from "./fitting";
import { OwnForms } from "./own-forms";
import { printPrimitive } from "./primitives";
import { Shapes } from "./shapes";
import { TimeLimit } from "./time-limit";
import { isWebList, webShape } from "./web";

/** With `limit = false`, a budget is this many times as large. An endless graph still ends. */
const LIFTED = 5000;
const DEEPEST = { limited: 10, lifted: 200 };
const HIDDEN = opaque("[the environment, not shown]");

/** The room for a value inside another's text, such as a prop in JSX. */
const INNER_ROOM = 200;
const MOST_NESTED = 4;
const MARKUP_ROOM = 120;

export interface Abridging {
  /** The true size of a collection that the value is a copy of. */
  size?: number;
  /** The properties to show first when not all fit. */
  first?: string[];
  /**
   * True for a value that decided the claim: minor members get any room left, and a cut is noted.
   */
  decides?: boolean;
}

export class Printer {
  readonly settings: Settings;
  readonly environment: Environment;
  readonly timeLimit = new TimeLimit();
  readonly tools: Tools = { print: (value) => this.line(value, INNER_ROOM) };
  /** A note for each formatter that threw. */
  readonly problems = new Set<string>();
  /** The compared values. With `limit = false`, they show their fields beside their own form. */
  readonly compared = new Set<unknown>();
  /** True once something that decided the claim has been cut. */
  hasCut = false;
  private readonly shapes: Shapes;
  private readonly ownForms: OwnForms;
  private readonly withFormatter = new Set<object>();
  private nesting = 0;

  constructor(readonly world: World) {
    this.settings = world.settings;
    this.environment = new Environment(world.environment);
    const print = (value: unknown): string => this.inner(value);
    this.shapes = new Shapes(print, this.timeLimit);
    this.ownForms = new OwnForms(this.timeLimit, print);
  }

  /** A budget, lifted if the settings say so. */
  room(budget: number): number {
    return this.settings.limit ? budget : Math.min(budget * LIFTED, 5_000_000);
  }

  /** About `budget` characters of a value, on one line. */
  line(value: unknown, budget: number, options?: Abridging): string {
    return this.document(value, budget, options).flat;
  }

  document(value: unknown, budget: number, { size, first, decides }: Abridging = {}): Document {
    const fitting = this.fitting((each) => (each === value ? size : undefined));
    const document = fitting.abridged(value, this.room(budget), first, decides);
    if (decides) this.hasCut ||= fitting.hasCut;
    return document;
  }

  /** The value on one line, if all of it fits in `room` characters. */
  whole(value: unknown, room: number): string | undefined {
    return this.fitting().whole(value, room)?.flat;
  }

  /** As `whole`, but a DOM element is shortened to fit, and a text of several lines is refused. */
  row(value: unknown, room: number): string | undefined {
    if (typeof value === "string" && value.length > 40 && /\n\S/.test(value)) return undefined;
    const shape = this.shapeOf(value);
    return typeof shape === "object" && shape.shortened
      ? this.line(value, room)
      : this.whole(value, room);
  }

  /** A value's shape, or `undefined` for a string. */
  shapeOf(value: unknown): Shape | undefined {
    return this.fitting().shapeOf(value);
  }

  /** True for an instance whose `toString` or inspect replaces its fields, perhaps to hide them. */
  hidesFields(value: unknown): boolean {
    const form = isObject(value) && !isProxy(value) ? this.ownForms.of(value) : undefined;
    return typeof form === "string" || form?.isJson === false;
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
  ask<Answer>({ name }: Pick<Formatter, "name">, question: () => Answer): Answer | undefined {
    try {
      return question();
    } catch (error) {
      this.problems.add(`(The formatter "${name}" raised ${describeThrown(error, this, 200)})`);
      return undefined;
    }
  }

  private inner(value: unknown): string {
    if (this.nesting >= MOST_NESTED) return "...";
    this.nesting++;
    try {
      return this.line(value, INNER_ROOM / this.nesting ** 2);
    } finally {
      this.nesting--;
    }
  }

  private fitting(sizeOf?: (value: unknown) => number | undefined): Fitting {
    const known = new Map<object, Shape>();
    const shapeOf = (value: unknown): Shape | undefined => {
      try {
        if (this.environment.isIn(value)) return HIDDEN;
        if (!isObject(value)) return typeof value === "string" ? undefined : printPrimitive(value);
        const shape = known.get(value) ?? this.shapeOfObject(value, sizeOf?.(value));
        known.set(value, shape);
        return typeof shape === "string" && this.environment.isIn(shape) ? HIDDEN : shape;
      } catch {
        return opaque("[unprintable]");
      }
    };
    const deepest = DEEPEST[this.settings.limit ? "limited" : "lifted"];
    return new Fitting(shapeOf, deepest, this.room(MARKUP_ROOM));
  }

  private shapeOfObject(value: object, size?: number): Shape {
    if (isProxy(value)) return this.shapeOfProxy(value);
    const { shapes } = this;
    const shape = this.askFormatters(value) ?? shapes.ofPlatform(value);
    const form = shape ? undefined : this.ownForms.of(value);
    if (!form) return shape ?? shapes.of(value, size);
    if (typeof form === "string") {
      const showsFields = !this.settings.limit && this.compared.has(value);
      return showsFields && keysOf(value).length > 0 ? shapes.ofProperties(value, form) : form;
    }
    const { data, isJson } = form;
    if (this.environment.isIn(data)) return HIDDEN;
    const [name, inner] = [className(value), shapes.of(data, undefined, "Object")];
    // A key that only the JSON has must not pass for one of the value's.
    const differs =
      isJson &&
      isPlain(data) &&
      !traitsOf(value).isCollection &&
      keysOf(data).some((key) => !propertyOf(value, key));
    if (differs) return named(`${name} as JSON`, inner);
    return isPlain(value) || name === ANONYMOUS ? inner : named(name, inner);
  }

  private shapeOfProxy(proxy: object): Shape {
    const target = targetOf(proxy);
    if (!target) return opaque(isRevoked(proxy) ? "[revoked Proxy]" : "Proxy { ... }");
    if (isWebList(target)) return webShape(proxy)!;
    const mayRead = this.shapes.runsGetters && ["object", "array"].includes(kindOf(target));
    const read = (): Shape =>
      this.environment.isIn({ ...proxy }) ? HIDDEN : this.shapes.of(proxy);
    return (
      (mayRead && !this.hidesFields(target) && this.timeLimit.attempt(read)) ||
      named(
        "Proxy",
        keysOf(target).length > 0 || !isPlain(target)
          ? this.shapeOfObject(target)
          : opaque("{ ... }"),
      )
    );
  }

  private askFormatters(value: object): string | undefined {
    // A formatter that prints its own value through `tools` gets the ordinary form.
    if (this.withFormatter.has(value) || this.withFormatter.size > DEEPEST.limited) return;
    this.withFormatter.add(value);
    let text: unknown;
    for (const formatter of this.world.formatters) {
      text = this.ask(formatter, () => formatter.print?.(value, this.tools));
      if (typeof text === "string") break;
    }
    this.withFormatter.delete(value);
    return typeof text === "string" ? text : undefined;
  }
}

function isRevoked(proxy: object): boolean {
  try {
    Array.isArray(proxy);
    return false;
  } catch {
    return true;
  }
}
