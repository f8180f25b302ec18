/** Finds the word, key or member that is nearest to one that is missing. It takes linear time. */
import { isWithinEdits } from "../../shared/spelling";

export type Miss = "type" | "case" | "white space" | "rounding" | "spelling";

export interface Near {
  value: unknown;
  index: number;
  miss: Miss;
}

/** A longer text is not checked for a typo. */
const LONGEST = 200;

export const withoutBlanks = (text: string): string => text.replace(/[\s\p{DI}]+/gu, "");

/** A test for each kind of near miss, nearest first. Each takes the candidate and its text. */
function testsFor(wanted: unknown): [Miss, (value: unknown, text: string) => boolean][] {
  const text = String(wanted);
  const [lower, bare] = [text.toLowerCase(), withoutBlanks(text.toLowerCase())];
  const tests: ReturnType<typeof testsFor> = [["type", (_, other) => other === text]];
  if (typeof wanted === "number") {
    const isClose = (value: unknown): boolean =>
      typeof value === "number" && Math.abs(value - wanted) < Math.abs(wanted) * 1e-9;
    return [...tests, ["rounding", isClose]];
  }
  if (typeof wanted !== "string") return tests;
  tests.push(
    ["case", (_, other) => other.length === text.length && other.toLowerCase() === lower],
    ["white space", (_, other) => withoutBlanks(other.toLowerCase()) === bare],
  );
  const mostEdits = text.length < 4 || text.length > LONGEST ? 0 : text.length < 8 ? 1 : 2;
  for (let edits = 1; edits <= mostEdits; edits++) {
    tests.push(["spelling", (_, other) => isWithinEdits(other.toLowerCase(), lower, edits)]);
  }
  return tests;
}

const isSimple = (value: unknown): boolean =>
  ["string", "number", "boolean"].includes(typeof value) ||
  (typeof value === "bigint" && Number.isFinite(Number(value)));

export function nearestOf(wanted: unknown, candidates: Iterable<unknown>): Near | undefined {
  if (!isSimple(wanted)) return undefined;
  let tests = testsFor(wanted);
  let nearest: Near | undefined;
  let index = -1;
  for (const value of candidates) {
    index++;
    if (value === wanted || !isSimple(value)) continue;
    const text = String(value);
    const rank = tests.findIndex(([, test]) => test(value, text));
    if (rank < 0) continue;
    nearest = { value, index, miss: tests[rank]![0] };
    // From here on, only a nearer miss is of interest.
    tests = tests.slice(0, rank);
    if (rank === 0) break;
  }
  return nearest;
}
