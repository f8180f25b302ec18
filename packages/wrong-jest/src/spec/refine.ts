import { isObject, misuse, typeName } from "babel-plugin-wrong/internal/checks";
import { atTestEnd } from "../jest-internals/at-test-end";
import { oncePerFile } from "../shared/once-per-file";
import type { ArgumentsOf, MethodName } from "./should-types";

type Method = (...args: unknown[]) => unknown;

/** Each refinement, keyed by the getter that it put in the method's place. */
const refinements = oncePerFile("refinements", () => new WeakMap<object, Refinement>());

/**
 * Runs `hook` before a method of this object, with the same `this` and arguments. It lasts until
 * the test is over, or until the function that is returned is called.
 */
export function refine<Target extends object, Name extends MethodName<Target>>(
  target: Target,
  method: Name,
  hook: (this: Target, ...args: ArgumentsOf<Target[Name]>) => void,
): () => void;
export function refine(target: object, key: PropertyKey, hook: Method): () => void {
  if (!isObject(target) || typeof hook !== "function") {
    throw misuse(
      refine,
      'refine needs an object and a hook: refine(object, "method", () => { … }).',
    );
  }
  const name = JSON.stringify(String(key));
  const found: unknown = Reflect.get(target, key);
  if (typeof found !== "function") {
    throw misuse(
      refine,
      `refine needs the name of a method, but ${name} is ${typeName(found)}. ` +
        "For the instances of a class, give it the class's prototype.",
    );
  }
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (own ? !own.configurable : !Object.isExtensible(target)) {
    throw misuse(
      refine,
      `refine cannot replace ${name}: the object is frozen or sealed, or is a module's exports. ` +
        "Refine a copy or a prototype, or use jest.mock.",
    );
  }
  const refinement = (own?.get && refinements.get(own.get)) ?? new Refinement(target, key, own);
  const undo = refinement.add(hook);
  atTestEnd(undo);
  return undo;
}

/** An accessor in the method's place, so that the hooks outlive an assignment. */
class Refinement {
  private readonly hooks = new Set<{ hook: Method }>();
  private readonly wrappers = new WeakMap<Method, Method>();
  private readonly originals = new WeakMap<object, Method>();

  /** `own` is the descriptor that the property would have without the refinement. */
  constructor(
    private readonly target: object,
    private readonly key: PropertyKey,
    private own: PropertyDescriptor | undefined,
  ) {
    const read = (receiver: unknown): unknown => this.wrap(this.read(receiver), receiver);
    const write = (receiver: object, value: unknown): void => this.write(receiver, value);
    const accessor = {
      configurable: true,
      enumerable: own?.enumerable ?? false,
      get(): unknown {
        return read(this);
      },
      set(value: unknown): void {
        write(this, value);
      },
    };
    Object.defineProperty(target, key, accessor);
    refinements.set(accessor.get, this);
  }

  add(hook: Method): () => void {
    const entry = { hook };
    this.hooks.add(entry);
    return () => {
      if (!this.hooks.delete(entry) || this.hooks.size > 0) return;
      if (this.own) Reflect.defineProperty(this.target, this.key, this.own);
      else Reflect.deleteProperty(this.target, this.key);
    };
  }

  private read(receiver: unknown): unknown {
    if (this.own) return this.own.get ? this.own.get.call(receiver) : this.own.value;
    return Reflect.get(Object.getPrototypeOf(this.target) ?? {}, this.key, receiver);
  }

  private write(receiver: object, given: unknown): void {
    const value = (isObject(given) && this.originals.get(given)) || given;
    const plain = { value, writable: true, enumerable: true, configurable: true };
    if (this.own?.set) this.own.set.call(receiver, value);
    else if (receiver !== this.target)
      Object.defineProperty(receiver, this.key, { ...plain, value: given });
    else this.own = { ...plain, enumerable: this.own?.enumerable ?? true };
  }

  /** A proxy keeps the method's name, length and properties, such as those of a mock. */
  private wrap(value: unknown, receiver: unknown): unknown {
    if (typeof value !== "function" || this.hooks.size === 0) return value;
    const method = value as Method;
    if (!this.wrappers.has(method)) {
      const wrapper = new Proxy(method, {
        apply: (_, self, args) => {
          // A replacement may call the method that it replaced, and that is still one call.
          const hooks = this.read(receiver) === method ? [...this.hooks] : [];
          for (const { hook } of hooks) hook.apply(self, args);
          return method.apply(self, args);
        },
      });
      this.wrappers.set(method, wrapper);
      this.originals.set(wrapper, method);
    }
    return this.wrappers.get(method);
  }
}
