/** An object's own form is what its custom inspect, `toJSON` or `toString` gives, in that order. */
import { withoutColour } from "../../shared/escape";
import { isObject, isProxy, isThenable } from "../../shared/platform";
import { builtInName, chainOf, dataOf, isPlain, kindOf } from "../../values/kinds";
import { className } from "./container";
import { printPrimitive } from "./primitives";
import type { TimeLimit } from "./time-limit";

/** A text that is ready to print, or data to print in place of the instance's fields. */
export type OwnForm = string | { data: object; isJson: boolean };

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The methods to call, by kind. The `toString` of a list or a Date says less than we print. */
const METHODS: Record<string, PropertyKey[] | undefined> = {
  object: [INSPECT, "toJSON", "toString"],
  // An object literal's `toJSON` is more likely part of what is being tested.
  literal: [INSPECT, "toString"],
  boxed: [INSPECT, "toString"],
  array: [INSPECT],
  map: [INSPECT],
  set: [INSPECT],
};

/** A report has no room for more forms than this, nor for a longer one. */
const [MOST_ASKED, LONGEST] = [1000, 1_000_000];

/** The objects whose method is running. If it fails an assertion, that report must not call it. */
const asking = new WeakSet<object>();

export class OwnForms {
  private readonly forms = new Map<object, OwnForm | undefined>();

  constructor(
    private readonly timeLimit: TimeLimit,
    private readonly print: (value: unknown) => string,
  ) {}

  /**
   * Calls each object's method once. During that call it has no form, so it can print its fields.
   */
  of(value: object): OwnForm | undefined {
    if (this.forms.has(value) || asking.has(value)) return this.forms.get(value);
    const keys = METHODS[isPlain(value) ? "literal" : kindOf(value)] ?? [];
    for (const key of keys.filter((each) => hasOwnMethod(value, each))) {
      // Past the limit, print no fields: the method may exist to hide them.
      if (this.forms.size >= MOST_ASKED) return `${className(value)} { ... }`;
      this.forms.set(value, undefined);
      asking.add(value);
      const form = this.timeLimit.attempt(() => this.ask(value, key));
      asking.delete(value);
      if (form) return this.forms.set(value, form).get(value);
    }
    return undefined;
  }

  private ask(value: object, key: PropertyKey): OwnForm | undefined {
    const options = { depth: 2, colors: false, breakLength: Infinity, stylize: String };
    const args = key === INSPECT ? [2, options, this.print] : [];
    const answer: unknown = Reflect.apply(dataOf(value, key) as () => unknown, value, args);
    if (answer === value || answer === undefined || answer === null || isProxy(answer)) return;
    // An async `toJSON` that rejects must not end the run.
    if (isThenable(answer)) return void answer.then(undefined, () => {});
    if (typeof answer === "function") return undefined;
    if (isObject(answer)) return { data: answer, isJson: key === "toJSON" };

    const name = className(value);
    if (typeof answer !== "string") return `${name} ${printPrimitive(answer)}`;
    if (/^(?:\[object \w+\])?$/.test(answer)) return undefined;
    if (key !== INSPECT) return `${name} ${printPrimitive(answer.slice(0, LONGEST))}`;
    const text = withoutColour(answer.slice(0, LONGEST)).replace(/\s*\n\s*/g, " ");
    // `Decimal(1.5)` must not pass for the number.
    const isNamed = name === "Object" || text.includes(name) || /^\w+ ?[({<]/.test(text);
    return isNamed ? text : `${name}(${text})`;
  }
}

/** False for a built-in class's method, and for a mock, which would record the call. */
function hasOwnMethod(value: object, key: PropertyKey): boolean {
  const method = dataOf(value, key);
  if (typeof method !== "function" || dataOf(method, "_isMockFunction")) return false;
  return !builtInName([...chainOf(value)].find((link) => Object.hasOwn(link, key))!);
}
