/** The checks that ask the user's code: a predicate, or one of the subject's own methods. */
import { attempt } from "babel-plugin-wrong/internal/runtime/helpers/attempt";
import { typeName, type Block, type Claim } from "babel-plugin-wrong/internal/runtime/judge/claim";
import { strictly } from "babel-plugin-wrong/internal/runtime/judge/fail";
import type { Finding, Word } from "babel-plugin-wrong/internal/runtime/judge/finding";
import { refusalOf, refusalToRun } from "babel-plugin-wrong/internal/runtime/judge/refusals";
import { theSubject, type Check, type Found, type Question } from "./question";

export const satisfy: Check = {
  takes: [1, 2],
  find(question) {
    const { subject, args, refuse } = question;
    const [predicate, description] = args as [Block, unknown];
    if (typeof predicate !== "function") refuse(`needs a function, not ${typeName(predicate)}.`);
    if (description !== undefined && typeof description !== "string") {
      refuse(`needs a string as its description, not ${typeName(description)}.`);
    }
    const what: Word[] = description
      ? [` to ${String(description)}`]
      : [" to satisfy ", predicate.name || { block: predicate }];
    return ask(question, predicate, () => predicate(subject), {
      words: [theSubject(subject), ...what],
    });
  },
};

/** There is none unless the subject has such a method. */
export function methodCheck(subject: unknown, name: string): Check | undefined {
  const method: unknown = subject == null ? undefined : Object(subject)[name];
  if (typeof method !== "function") return undefined;
  return {
    takes: [0, Infinity],
    find(question) {
      const { args } = question;
      const listed = args.flatMap((value, at) => [", ", { name: `argument${at + 1}`, value }]);
      const operands = args.length === 1 ? [subject, ...args] : args;
      return ask(question, method as Block, () => Reflect.apply(method, subject, args), {
        words: [{ name: "subject", value: subject }, `.${name}(`, ...listed.slice(1), ")"],
        comparison: args.length > 0 ? { operator: name, operands } : undefined,
      });
    },
  };
}

/** An answer that `assert` would refuse from a block is refused here too. */
function ask({ verb }: Question, block: Block, call: () => unknown, finding: Finding): Found {
  const claim = { verb, block } as Claim;
  const refusal = refusalToRun(claim, Infinity);
  if (refusal) return { ...finding, refusal };
  return attempt(
    () => strictly(call),
    (outcome): Finding => {
      const { words } = finding;
      if (outcome.threw) return { words, thrown: { error: outcome.error, isSought: false } };
      const { value } = outcome;
      return {
        ...finding,
        result: value,
        facts: typeof value === "boolean" ? [] : [{ name: "the result", value }],
        refusal: refusalOf({ claim, record: undefined, threw: false, value }),
      };
    },
  ) as Found;
}
