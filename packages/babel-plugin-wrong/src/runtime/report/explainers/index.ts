/** The second step of a report: asks each explainer in turn for the answer to a decision. */
import { indent, line, textOf, type Line } from "../../shared/lines";
import { headingOf, type Decision } from "../claim";
import { INDENT } from "../layout";
import type { Printer } from "../print";
import { arrays } from "./arrays";
import { classes } from "./classes";
import { closest } from "./closest";
import { distance } from "./distance";
import type { Explainer } from "./explainer";
import { formatters } from "./formatters";
import { identity } from "./identity";
import { layouts } from "./layouts";
import { members } from "./members";
import { mocks } from "./mocks";
import { order } from "./order";
import { patterns } from "./patterns";
import { rescues } from "./rescues";
import { structures } from "./structures";
import { texts } from "./texts";
import { thrown } from "./thrown";
import { unequal } from "./unequal";
import { values } from "./values";

/** What the user asked for, then what the claim means, then hints, and last the values alone. */
const EXPLAINERS = Object.entries<Explainer>({
  ...{ formatters, layouts },
  ...{ rescues, mocks, closest, thrown },
  ...{ identity, order, distance, classes, members, patterns, texts },
  ...{ arrays, structures, unequal, values },
});

const MOST_DECISIONS = 6;

/** The lines of the answer, without their margin. What ended a chain of `&&` or `||` ran last. */
export function explain(decisions: Decision[], printer: Printer): Line[] {
  const answers = decisions.slice(-printer.room(MOST_DECISIONS)).map((decision) => {
    const { relation, found, wanted, calls } = decision;
    printer.compared.add(found.value).add(wanted?.value);
    // A pattern has run only the getters that it names.
    const mayRead = Boolean(relation?.isHelper && !relation.isPattern);
    const lines = printer.withGetters(mayRead, () => ask(decision, printer, 0));
    return calls.reduceRight(
      (inner, call) => [line(headingOf(call)), ...inner.map((each) => indent(INDENT, each))],
      lines,
    );
  });
  return [
    ...new Map(answers.map((lines) => [lines.map(textOf).join("\n"), lines])).values(),
  ].flat();
}

function ask(decision: Decision, printer: Printer, from: number): Line[] {
  for (let at = from; at < EXPLAINERS.length; at++) {
    const [name, explainer] = EXPLAINERS[at]!;
    const next = (other = decision): Line[] => ask(other, printer, at + 1);
    const lines = printer.ask({ name }, () => explainer(decision, printer, next));
    if (lines) return lines;
  }
  return [];
}
