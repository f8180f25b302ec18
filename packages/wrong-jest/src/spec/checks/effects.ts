/** The checks that run a function and watch what it does. An async one is awaited. */
import {
  attempt,
  isObject,
  MET_PROMISE,
  isThenable,
  strictly,
  typeName,
  type Block,
  type Finding,
  type Word,
} from "babel-plugin-wrong/internal/checks";
import { capturing, equal } from "babel-plugin-wrong/runtime";
import { types } from "node:util";
import {
  isClass,
  isInstance,
  nameOfClass,
  type Check,
  type Found,
  type Question,
} from "./question";

const SAME_OBJECT =
  "the probe returned the same object twice, so a change inside it cannot be seen. " +
  "Return a copy, or a value such as its length.";

function blockOf({ subject, refuse }: Question): Block {
  if (types.isGeneratorFunction(subject)) {
    refuse("needs an ordinary function: a generator does not run until it is iterated.");
  }
  if (typeof subject === "function") return subject as Block;
  const found = isThenable(subject) ? "a promise" : typeName(subject);
  return refuse(`needs a function as its subject, not ${found}. Write should(() => …).`);
}

/** A field that was empty may now hold a promise, which `equal` would take for a forgotten `await`. */
function differ(first: unknown, second: unknown): boolean {
  try {
    return !equal(first, second);
  } catch (error) {
    if (error instanceof TypeError && error.message.endsWith(MET_PROMISE)) return true;
    throw error;
  }
}

const quoted = (block: Block): Word => block.name || { block };

/** Goes on to `next` with what `run` came to. If it throws, the check fails with `not` too. */
function after(words: Word[], run: () => unknown, next: (value: unknown) => Found): Found {
  return attempt(run, (outcome): Found =>
    outcome.threw
      ? { words, thrown: { error: outcome.error, isSought: false } }
      : next(outcome.value),
  ) as Found;
}

export const EFFECT_CHECKS: Record<string, Check> = {
  raise: {
    takes: [0, 1],
    find(question) {
      const block = blockOf(question);
      const [given] = question.args;
      const type = isClass(given) ? given : undefined;
      if (question.args.length > 0 && !type) {
        question.refuse(
          `needs a class, not ${typeName(given)}. It returns the error, for more checks.`,
        );
      }
      const words = [quoted(block), ` to raise ${type ? nameOfClass(type) : "an error"}`];
      return attempt(
        () => strictly(block),
        (outcome): Finding => {
          if (!outcome.threw)
            return { words, facts: [{ name: "its result", value: outcome.value }] };
          const isSought = !type || isInstance(outcome.error, type);
          return { words, result: true, thrown: { error: outcome.error, isSought } };
        },
      ) as Found;
    },
  },
  change: {
    takes: [1, 1],
    find(question) {
      const block = blockOf(question);
      const [probe] = question.args as [Block];
      if (typeof probe !== "function") {
        question.refuse(`needs a function, not ${typeName(probe)}. Write change(() => value).`);
      }
      const words = [quoted(block), " to change ", quoted(probe)];
      const compare = (first: unknown, second: unknown): Finding => ({
        words,
        result: differ(first, second),
        facts: [
          { name: "the value before", value: first },
          { name: "the value after", value: second },
        ],
        refusal: isObject(first) && first === second ? SAME_OBJECT : undefined,
      });
      return after(words, probe, (first) =>
        after(words, block, () => after(words, probe, (second) => compare(first, second))),
      );
    },
  },
  output: {
    takes: [1, 1],
    find(question) {
      const block = blockOf(question);
      const [wanted] = question.args;
      if (typeof wanted !== "string" && !types.isRegExp(wanted)) {
        return question.refuse(`needs a string or a RegExp, not ${typeName(wanted)}.`);
      }
      const words = [quoted(block), " to output ", { name: "the text", value: wanted }];
      return after(
        words,
        () => capturing(block),
        (text) => ({
          words,
          result:
            typeof wanted === "string" ? text === wanted : (text as string).search(wanted) >= 0,
          comparison:
            typeof wanted === "string" ? { operator: "===", operands: [text, wanted] } : undefined,
          facts: [{ name: "its output", value: text }],
        }),
      );
    },
  },
};
