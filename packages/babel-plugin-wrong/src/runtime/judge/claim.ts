/** Reads the arguments of an assertion, as the user wrote them or as a plugin rewrote them. */
import { formIn, isSite, MARK, VERSION, type Form } from "../../protocol";
import type { Block, Claim, Verb } from "../shared/claims";
import { misuse, typeName } from "../shared/error";

/** A claim in a loop brings the same site each time, and comparing is quicker than reading it. */
let lastSite: unknown;
let lastForm: Form | undefined;

/** Nothing, for what is no site that this runtime reads. */
export function formOf(site: unknown): Form | undefined {
  if (site === lastSite) return lastForm;
  if (!isSite(site)) return undefined;
  lastSite = site;
  return (lastForm = formIn(site));
}

/** `given` counts the arguments, less any that are the verb's own business, such as options. */
export function readClaim(
  verb: Verb,
  given: number,
  first: unknown,
  second: unknown,
  third: unknown,
  record?: unknown,
): Claim {
  const site = readSite(verb, given, third);
  const form = site && formIn(site);
  const at = typeof first === "function" ? "0" : typeof second === "function" ? "1" : "p";
  const isRewritten = form === at;
  let explanation = at === "1" ? first : second;

  if (at === "1" ? !isText(first) : second !== undefined && typeof second !== "string") {
    if (at !== "0" || typeof second !== "function") throw badExplanation(verb, at, explanation);
    // In `assert(isFull, () => why)`, the plugin took the explanation for the block.
    if (form === "1") explanation = () => second([]);
  }
  return {
    verb,
    block: at === "p" ? undefined : ((at === "0" ? first : second) as Block),
    plain: first,
    explanation: explanation as Claim["explanation"],
    site: isRewritten ? site : undefined,
    record: isRewritten ? (record as unknown[] | undefined) : undefined,
    isMadeElsewhere: site !== undefined && !isRewritten,
  };
}

/** The argument after the user's own, if it is a site that this runtime can read. */
export function readSite({ name, called }: Verb, given: number, site: unknown): string | undefined {
  if (isSite(site)) return site;
  if (given === 1 || given === 2) return undefined;

  const version = typeof site === "string" ? RegExp(`^${MARK}(\\d+):`).exec(site)?.[1] : undefined;
  throw misuse(
    called,
    version
      ? `This file was compiled by a newer Wrong (protocol ${version}; this runtime reads up to ` +
          `${VERSION}). Upgrade all of Wrong's packages to one version, or clear the build cache ` +
          "(in Jest: jest --clearCache)."
      : `${name} was given ${given === 0 ? "no claim" : "too many arguments"}. ` +
          `Write ${name}(() => claim), with at most one explanation before or after the block.`,
  );
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";

function badExplanation({ name, called }: Verb, at: string, explanation: unknown): TypeError {
  const found = explanation === "" ? "an empty string" : typeName(explanation);
  return misuse(
    called,
    at === "1"
      ? `${name} was given ${found} before a block, where only an explanation may stand. ` +
          `If that is the claim, write ${name}(() => claim, () => explanation).`
      : `The second argument of ${name} is its explanation, and must be a string, not ${found}. ` +
          `To compare two values, write ${name}(() => a === b) or ${name}(() => equal(a, b)).`,
  );
}

/** A claim that was not given as `assert`'s arguments. */
export const claimOf = (verb: Verb, known: Partial<Claim>): Claim => ({
  verb,
  block: undefined,
  plain: undefined,
  explanation: undefined,
  site: undefined,
  record: undefined,
  isMadeElsewhere: false,
  ...known,
});
