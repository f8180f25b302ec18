/** The mock functions of Jest, Vitest and Sinon: by name and calls, without their bookkeeping. */
import { isObject, isProxy } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import { shorten } from "../measure";
import { fieldsOf, listOf, type Shape } from "./container";

interface MockState {
  calls: unknown[][];
  results: unknown;
}

interface MockFunction {
  getMockName(): string;
  mock: MockState;
}

export interface Mock {
  name: string;
  calls: unknown[][];
}

const UNNAMED = new Set(["jest.fn()", "vi.fn()", "spy", "stub", "fake"]);

export function readMock(value: unknown): Mock | undefined {
  if (typeof value !== "function" || isProxy(value)) return undefined;
  const fn = value as unknown as MockFunction;
  const [name, calls] =
    dataOf(value, "_isMockFunction") === true
      ? [fn.getMockName?.(), fn.mock?.calls]
      : dataOf(value, "isSinonProxy") === true
        ? [dataOf(value, "displayName"), dataOf(value, "args")]
        : [];
  if (!Array.isArray(calls)) return undefined;
  return { name: typeof name === "string" && !UNNAMED.has(name) ? shorten(name, 80) : "", calls };
}

/** `never called`, `called twice`. */
export const howOften = ({ length }: unknown[]): string =>
  ["never called", "called once", "called twice"][length] ?? `called ${length} times`;

export function mockShape(value: object): Shape | undefined {
  const mock = readMock(value);
  if (!mock) {
    if (!isMockState(value)) return undefined;
    return fieldsOf("{", { calls: value.calls, results: value.results });
  }
  const { name, calls } = mock;
  const title = `[Mock${name && ` ${name}`}, ${howOften(calls)}]`;
  return calls.length > 0 ? { ...listOf(`${title} with [`, calls), collapsed: title } : title;
}

/** True for what `fn.mock` holds. Vitest 3 keeps its lists behind getters. */
export const isMockState = (value: unknown): value is MockState =>
  isObject(value) &&
  !isProxy(value) &&
  ["invocationCallOrder", "calls", "results"].every((key) => Object.hasOwn(value, key)) &&
  Array.isArray((value as MockState).calls);
