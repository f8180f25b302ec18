/** Makes failures and throws them. The code that writes reports loads here, on first use. */
import { splitSite } from "../../protocol";
import type { World } from "../report/world";
import type { Evaluation, Notes } from "../shared/claims";
import {
  AssertionFailedError,
  DETAILS,
  framesOf,
  setFrames,
  stackOf,
  type CallStack,
} from "../shared/error";
import type { Report } from "../shared/lines";
import { environment, isProxy } from "../shared/platform";
import { state } from "../shared/state";
import { projectTesters } from "../values/testers";

type Reports = typeof import("../report");

type Write = (reports: Reports, world: World) => Report;

export interface Written {
  message: string;
  report?: Report;
  /** How many assertions failed, when the report holds several. */
  failureCount?: number;
}

let loaded: Reports | undefined;

/** Never throws: when reports cannot load or run, the message is `fallback` and the reason. */
export function write(writeReport: Write, fallback: () => string): Written {
  try {
    const reports = (loaded ??= (state.host.loadReports?.() ?? require("../report")) as Reports);
    const { settings, formatters, host, calmRescues, lastRescue } = state;
    const { setUpHint, whyNoParts } = host;
    const world = {
      settings,
      formatters,
      environment: environment(),
      calmRescues,
      lastRescue,
      testers: projectTesters(),
      setUpHint,
      whyNoParts,
    };
    const report = writeReport(reports, world);
    return { message: reports.toText(report, world), report };
  } catch (error) {
    const reason = error instanceof Object && "message" in error ? error.message : "no reason";
    const message = `${fallback()}\n(Wrong could not write its report: ${String(reason)})`;
    // eslint-disable-next-line no-control-regex -- they are what must go
    return { message: message.slice(0, 2000).replace(/[\0-\t\v-\x1f\x7f-\x9f]/g, " ") };
  }
}

/** Prints a report that is no failure. */
export function say(writeReport: Write): void {
  console.log("%s", write(writeReport, () => "").message);
}

export function describeFailure(evaluation: Evaluation, notes: Notes): Written {
  const { verb, site, explanation } = evaluation.claim;
  return write(
    (reports, context) => reports.failure(evaluation, notes, context),
    () => {
      const source = site ? splitSite(site).source : "the claim";
      const why = typeof explanation === "string" ? `${explanation}: ` : "";
      const refusal = notes.refusal ? `, but ${notes.refusal}` : "";
      return `${why}${verb.wants ? "Expected" : "Didn't expect"} ${source}${refusal}`;
    },
  );
}

export function failureOf(
  evaluation: Evaluation,
  notes: Notes,
  origin: CallStack = stackOf(evaluation.claim.verb.called),
): AssertionFailedError {
  const { threw, value } = evaluation;
  return errorOf(describeFailure(evaluation, notes), origin, threw ? { cause: value } : undefined);
}

export function errorOf(
  { message, report, failureCount = 1 }: Written,
  origin: CallStack,
  options?: ErrorOptions,
): AssertionFailedError {
  // Runners look into a cause, and a proxy may not let them.
  const error = new AssertionFailedError(message, isProxy(options?.cause) ? undefined : options);
  const frames = framesOf(origin);
  if (frames) setFrames(error, frames);
  Object.defineProperty(error, DETAILS, { value: { report, failureCount }, configurable: true });
  state.host.prepare?.(error);
  return error;
}

/** Throws the failure, unless `softly` holds it back. */
export function fail(failure: AssertionFailedError): void {
  if (!state.collectors?.getStore()?.(failure)) throw failure;
}

/** Runs code whose assertions must throw, even inside `softly`. */
export function strictly<Result>(run: () => Result): Result {
  return state.collecting > 0 ? state.collectors!.run(undefined, run) : run();
}
