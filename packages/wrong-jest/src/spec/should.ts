/** The chain: it gathers words until one is called, and hands that check to the runtime. */
import {
  judgeFinding,
  misuse,
  stackOf,
  typeName,
  type Asked,
  type CallStack,
} from "babel-plugin-wrong/internal/checks";
import { atTestEnd } from "../jest-internals/at-test-end";
import { errorAt } from "../shared/error-at";
import { EFFECT_CHECKS } from "./checks/effects";
import { methodCheck, satisfy } from "./checks/predicates";
import type { Check } from "./checks/question";
import { VALUE_CHECKS } from "./checks/values";
import type { Should } from "./should-types";

interface Chain {
  subject: unknown;
  wants: boolean;
  explanation: Asked["explanation"];
  /** The words so far: `should(…).not.be`. */
  text: string;
  origin: CallStack;
}

const CHECKS = new Map<string, Check>(
  Object.entries({ ...VALUE_CHECKS, satisfy, ...EFFECT_CHECKS }),
);
const FILLERS = new Set(["be", "a", "an", "to"]);
const REMEDY = `End the chain by calling ${[...CHECKS.keys()].join(", ")}, or a method of the subject.`;

/** Begins a chain of words that ends in a call: `should(total).not.equal(5)`. */
export function should<Subject>(subject: Subject): Should<Subject> {
  if (arguments.length !== 1) {
    throw misuse(should, 'should takes one subject. To explain, write should(x).blaming("why").');
  }
  const origin = stackOf(should);
  const chain = { subject, wants: true, explanation: undefined, text: "should(…)", origin };
  return link(chain) as Should<Subject>;
}

/** Each link fails its test unless something follows it: another word, or a call if it takes one. */
function link(
  chain: Chain,
  call?: (called: Asked["verb"]["called"], args: unknown[]) => unknown,
): unknown {
  const followed = atTestEnd(() =>
    errorAt(chain.origin, `${chain.text} ends without a call, so it checked nothing. ${REMEDY}`),
  );
  function get(_: unknown, word: string | symbol): unknown {
    // `await` and printers ask for these.
    if (typeof word === "symbol" || word === "then") return undefined;
    followed();
    if (call) throw misuse(get, `${chain.text} must be called: ${chain.text}(…).`);
    const next = follow({ ...chain, text: `${chain.text}.${word}` }, word);
    if (next) return next;
    const found = chain.subject == null ? undefined : Object(chain.subject);
    throw misuse(
      get,
      found && word in found
        ? `The subject's ${word} is ${typeName(found[word])}, not a method. ` +
            `Write should(subject.${word}).equal(…), or assert(() => subject.${word}).`
        : `Neither should nor its subject, ${typeName(chain.subject)}, has a method ` +
            `${JSON.stringify(word)}. ${REMEDY}`,
    );
  }
  function apply(_: unknown, __: unknown, args: unknown[]): unknown {
    followed();
    if (call) return call(apply, args);
    throw misuse(apply, `${chain.text} checks nothing, and cannot be called. ${REMEDY}`);
  }
  return new Proxy(() => {}, { get, apply });
}

/** The link that a word leads to, if the word is known. */
function follow(chain: Chain, word: string): unknown {
  const { subject, wants, explanation } = chain;
  if (FILLERS.has(word)) return link(chain);
  if (word === "not") return link({ ...chain, wants: !wants });
  if (word === "blaming") {
    return link(chain, (called, [why]) => {
      if (typeof why !== "string" && typeof why !== "function") {
        throw misuse(called, `blaming needs a string or a function, not ${typeName(why)}.`);
      }
      return link({ ...chain, explanation: why as Chain["explanation"], text: `${chain.text}(…)` });
    });
  }
  const check = CHECKS.get(word) ?? methodCheck(subject, word);
  if (!check) return undefined;
  return link(chain, (called, args) => {
    const refuse = (problem: string): never => {
      throw misuse(called, `${chain.text} ${problem}`);
    };
    const [least, most] = check.takes;
    if (args.length < least || args.length > most) {
      const wanted = least === most ? least : `${least} or ${most}`;
      refuse(`takes ${wanted} argument${most === 1 ? "" : "s"}, but was given ${args.length}.`);
    }
    const verb = { name: "should", wants, called };
    return judgeFinding({ verb, explanation }, check.find({ subject, args, verb, refuse }));
  });
}
