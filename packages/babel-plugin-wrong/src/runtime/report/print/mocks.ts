/** The mock functions of Jest, Vitest and Sinon: by name and calls, without their bookkeeping. */
import { plural } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import { shorten } from "../measure";
import { fieldsOf, listOf, type Shape } from "./container";

interface Mock {
  getMockName(): string;
  mock: { calls: unknown[] };
}

const UNNAMED = new Set(["jest.fn()", "vi.fn()", "spy", "stub", "fake"]);

/** The name and the calls, if the value is a mock. */
export function readMock(value: unknown): { name: string; calls: unknown[] } | undefined {
  if (typeof value !== "function" || isProxy(value)) return undefined;
  const [name, calls] =
    dataOf(value, "_isMockFunction") === true
      ? [(value as unknown as Mock).getMockName?.(), (value as unknown as Mock).mock?.calls]
      : dataOf(value, "isSinonProxy") === true
        ? [dataOf(value, "displayName"), dataOf(value, "args")]
        : [];
  if (!Array.isArray(calls)) return undefined;
  return { name: typeof name === "string" && !UNNAMED.has(name) ? shorten(name, 80) : "", calls };
}

/** `[Mock send, called 2 times]`. */
export function mockTitle({ name, calls }: { name: string; calls: unknown[] }): string {
  const count = calls.length === 0 ? "never called" : `called ${plural(calls.length, "time")}`;
  return `[Mock${name && ` ${name}`}, ${count}]`;
}

export function mockShape(value: object): Shape | undefined {
  const mock = readMock(value);
  if (!mock) {
    if (!isMockState(value)) return undefined;
    return fieldsOf("{", { calls: dataOf(value, "calls"), results: dataOf(value, "results") });
  }
  const title = mockTitle(mock);
  return mock.calls.length > 0
    ? { ...listOf(`${title} with [`, mock.calls), collapsed: title }
    : title;
}

/** True for what `fn.mock` holds. */
export const isMockState = (value: unknown): boolean =>
  isObject(value) &&
  ["invocationCallOrder", "calls", "results"].every((key) => Array.isArray(dataOf(value, key)));
