/** The checks that ask the user's code: a predicate, or one of the subject's own methods. */
import { askPredicate, typeName, type Block, type Word } from "babel-plugin-wrong/internal/checks";
import { theSubject, type Check } from "./question";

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
    return askPredicate(question.verb, predicate, () => predicate(subject), {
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
      const operands = [subject, ...args];
      return askPredicate(
        question.verb,
        method as Block,
        () => Reflect.apply(method, subject, args),
        {
          words: [{ name: "subject", value: subject }, `.${name}(`, ...listed.slice(1), ")"],
          comparison: args.length > 0 ? { operator: name, operands } : undefined,
        },
      );
    },
  };
}
