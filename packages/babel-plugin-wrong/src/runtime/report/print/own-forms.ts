/** Asks a class how it shows itself: by Node's custom inspect, `toJSON` or `toString`, in that order. */
import { withoutColour } from "../../shared/escape";
import { isObject, isProxy, isThenable } from "../../shared/platform";
import { chainOf, dataOf, isPlain } from "../../values/kinds";
import type { Environment } from "./environment";
import type { TimeLimit } from "./time-limit";

/** `text` is ready to print. `data` stands for the instance, as it does in JSON. */
export type OwnForm = { text: string } | { data: unknown };

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** A report has no room for more forms than this, unless its limit is lifted. */
const MOST_ASKED = 1000;

export class OwnForms {
  private readonly forms = new Map<object, OwnForm | undefined>();

  constructor(
    private readonly environment: Environment,
    private readonly timeLimit: TimeLimit,
    private readonly print: (value: unknown) => string,
  ) {}

  /** Each object is asked once. One that is being asked has no form, so it can print its fields. */
  of(value: object): OwnForm | undefined {
    if (this.forms.has(value) || this.forms.size >= MOST_ASKED) return this.forms.get(value);
    const ways = this.waysToAsk(value);
    if (ways.length === 0) return undefined;
    this.forms.set(value, undefined);
    for (const ask of ways) {
      const form = this.timeLimit.attempt(() => this.checked(ask(), value));
      if (form) return this.forms.set(value, form).get(value);
    }
    return undefined;
  }

  private waysToAsk(value: object): (() => OwnForm)[] {
    const ways: (() => OwnForm)[] = [];
    const inspect = methodOf(value, INSPECT);
    if (inspect) {
      ways.push(() => {
        const options = { depth: 2, colors: false, breakLength: Infinity, stylize: String };
        const answer = inspect.call(value, 2, options, this.print);
        return typeof answer === "string" ? { text: answer } : { data: answer };
      });
    }
    // In an object literal, these are more likely part of what is being tested.
    if (isPlain(value)) return ways;
    const [toJSON, toString] = [methodOf(value, "toJSON"), methodOf(value, "toString")];
    if (toJSON) ways.push(() => ({ data: toJSON.call(value) }));
    if (toString) ways.push(() => ({ data: toString.call(value) }));
    return ways;
  }

  private checked(form: OwnForm, value: object): OwnForm | undefined {
    const answer = "text" in form ? form.text : form.data;
    if (answer === value || answer === undefined || answer === null || isProxy(answer)) return;
    // An async `toJSON` that rejects must not end the run.
    if (isThenable(answer)) return void answer.then(undefined, () => {});
    if (typeof answer === "function" || this.environment.leaksInto(answer)) return undefined;
    if (isObject(answer)) return form;
    if (typeof answer === "string" && /^(?:\[object \w+\])?$/.test(answer)) return undefined;
    return "text" in form ? { text: withoutColour(form.text).replace(/\s*\n\s*/g, " ") } : form;
  }
}

/** A method that is not the one every object has. */
function methodOf(value: object, key: PropertyKey): ((...args: unknown[]) => unknown) | undefined {
  const method = dataOf(value, key);
  if (typeof method !== "function") return undefined;
  const owner = [...chainOf(value)].find((link) => Object.hasOwn(link, key))!;
  const isUniversal = owner !== value && Object.getPrototypeOf(owner) === null;
  return isUniversal ? undefined : (method as (...args: unknown[]) => unknown);
}
