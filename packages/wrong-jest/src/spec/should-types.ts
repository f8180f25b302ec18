/** The types of a `should` chain. */
import type { Explanation } from "babel-plugin-wrong/runtime";

type AnyFunction = (...args: never[]) => unknown;
type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;
type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** `Value`, or a promise of it when one of the functions' results is a promise. */
type After<Results, Value = void> =
  IsAny<Results> extends true
    ? Value
    : [Extract<Results, PromiseLike<unknown>>] extends [never]
      ? Value
      : Promise<Value>;

export type MethodName<Type> = {
  [Name in keyof Type & PropertyKey]: NonNullable<Type[Name]> extends AnyFunction ? Name : never;
}[keyof Type & PropertyKey];

export type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<Method> = Method extends (...args: never[]) => infer Result ? Result : never;

/** What a subject may be compared with, among `Kinds`. */
type Like<Subject, Kinds> = unknown extends Subject
  ? Kinds
  : Kinds extends unknown
    ? [Extract<Subject, Kinds>] extends [never]
      ? never
      : Kinds
    : never;

type Ordered<Subject> = Like<Subject, number | bigint | string | Date>;

interface Words<Subject> {
  /** Reverses the check. Twice cancels. */
  readonly not: Should<Subject>;
  readonly be: Should<Subject>;
  readonly a: Should<Subject>;
  readonly an: Should<Subject>;
  readonly to: Should<Subject>;
  /** Gives the explanation. A function is called only on failure. */
  blaming(explanation: Explanation): Should<Subject>;

  /** Deep equality, as `equal()` has it. */
  equal(other: unknown): void;
  /** Identity, as `Object.is` has it. */
  same(other: unknown): void;
  /** As `closeTo()` has it. */
  close(other: Like<Subject, number | Date>, tolerance?: number): void;
  /** The string matches the RegExp, or includes the text. */
  match(pattern: [Like<Subject, string>] extends [never] ? never : RegExp | string): void;
  instanceOf(type: Class): void;
  /** The subject has a method of this name. */
  respondTo(method: string | symbol): void;
  lt(other: Ordered<Subject>): void;
  lte(other: Ordered<Subject>): void;
  gt(other: Ordered<Subject>): void;
  gte(other: Ordered<Subject>): void;
  /** The description follows "Expected the subject to". */
  satisfy<Result>(predicate: (subject: Subject) => Result, description?: string): After<Result>;
}

interface Effects<Result> {
  /** The function throws or rejects. Returns the error. */
  raise<Instance = Error>(type?: Class<Instance>): After<Result, Instance>;
  /** What the probe returns is not the same after the function as before it. */
  change<Probed>(probe: () => Probed): After<Result | Probed>;
  /** What the function prints to stdout is this text, or matches this RegExp. */
  output(printed: string | RegExp): After<Result>;
}

type Methods<Subject> = {
  [Name in Exclude<MethodName<Subject>, keyof Words<0> | keyof Effects<0>>]: (
    ...args: ArgumentsOf<Subject[Name]>
  ) => After<ResultOf<Subject[Name]>>;
};

/** The words of the chain, and the subject's own methods. */
export type Should<Subject> = Words<Subject> &
  (IsAny<Subject> extends true
    ? Effects<Subject> & Record<string, Subject>
    : Methods<NonNullable<Subject>> &
        ([Subject] extends [() => infer Result] ? Effects<Result> : unknown));
