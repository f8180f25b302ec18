import { canBeAlias, expectation, keyOf, knownName, type Alias } from "../settings/known";
import type { Parsed } from "../settings/parse";
import { misuse, type ApiFunction } from "../shared/error";
import { builtIn, environment, nodeProcess } from "../shared/platform";
import { DEFAULTS, type Known } from "../shared/settings";
import { state } from "../shared/state";
import { assertion } from "./assertions";

export interface Config extends Known {
  /** Any setting, by its name in `.wrong`. This is how formatters read their own. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** Makes a global that is `assert` by another name. */
  aliasAssert(name: string, options?: { override?: boolean }): void;
  aliasDeny(name: string, options?: { override?: boolean }): void;
}

const ALIAS_OF = Symbol.for("wrong.alias");

/** The settings that a compiler reads before any of the user's code runs, by their names in `.wrong`. */
const COMPILER_SETTINGS: Partial<Record<keyof Known, string>> = {
  nodeAssert: "node_assert",
  explainExpect: "explain_expect",
};

function get(name: string): unknown {
  const known = knownName(name);
  return known ? state.settings[known] : state.settings.own.get(keyOf(name));
}

function set(name: string, value: unknown, called: ApiFunction = set): void {
  const known = knownName(name);
  const expected = known && expectation(known, value);
  if (expected) throw misuse(called, `config.${known} must be ${expected}.`);
  const warning = known ? whyIgnored(known, value) : warningOfOwnName(name);
  if (warning) console.warn("%s", `config.${warning}`);
  state.overrides.set(name, value);
  put(name, value);
}

/** Why a change to one of Wrong's settings will do nothing here, if it will not. */
function whyIgnored(name: keyof Known, value: unknown): string | undefined {
  if (value === state.settings[name]) return undefined;
  if (name === "requireAssertions" && !state.host.isJest) {
    return `${name} has no effect: it needs Jest, with a preset of Wrong's or withWrong.`;
  }
  const inFile = COMPILER_SETTINGS[name];
  const advice = `Set ${inFile} in .wrong, or the plugin's option ${name}.`;
  return inFile && `${name} has no effect: only the compiler reads it. ${advice}`;
}

/** Any other name is the user's own, but it may have been meant as one of Wrong's. */
function warningOfOwnName(name: string): string | undefined {
  const method = ["aliasAssert", "aliasDeny"].find((each) => keyOf(each) === keyOf(name));
  if (method) return `${name} is no setting, so it makes no alias. Call config.${method}("name").`;
  const { warningOfNearMiss } =
    require("../settings/near-miss") as typeof import("../settings/near-miss");
  return warningOfNearMiss(name);
}

function put(name: string, value: unknown): void {
  const known = knownName(name);
  if (known) Object.assign(state.settings, { [known]: value });
  else state.settings.own.set(keyOf(name), value);
}

function aliasMethod(of: Alias["of"]): Config["aliasAssert"] {
  return function alias(name, options) {
    if (!canBeAlias(name)) throw misuse(alias, 'An alias must be a JavaScript name, such as "is".');
    defineAlias({ name, of, override: options?.override === true });
  };
}

function defineAlias({ name, of, override, where }: Alias): void {
  const globals = globalThis as unknown as Record<string, { [ALIAS_OF]?: string } | undefined>;
  if (name in globals && !override && globals[name]?.[ALIAS_OF] !== of) {
    throw new Error(
      `${where ? `${where}: t` : "T"}he name ${name} is taken. Choose another, or replace it with ` +
        `${where ? `alias_${of} :${name}, override: true` : "{ override: true }"}.`,
    );
  }
  const hint = where
    ? `No plugin rewrote this call. To see the parts, call ${name} directly, under a preset or a ` +
      `loader of Wrong's, or with "${name}" in the plugin's globals option.`
    : `To see the parts, tell the plugin of this alias: put alias_${of} :${name} in .wrong, ` +
      `or "${name}" in its globals option.`;
  const value = Object.assign(assertion(name, of === "assert", hint), { [ALIAS_OF]: of });
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

const METHODS = { get, set, aliasAssert: aliasMethod("assert"), aliasDeny: aliasMethod("deny") };

/** The settings at run time. They win over the environment, which wins over the `.wrong` file. */
export const config = new Proxy(METHODS, {
  get: (methods, key) =>
    typeof key === "symbol" || key in methods ? Reflect.get(methods, key) : get(key),
  set: function assign(_, key, value): boolean {
    set(String(key), value, assign);
    return true;
  },
}) as Config;

/** Starts afresh, but for what `config` has set: a `setupFiles` script runs before the preset's. */
export function applySettings({ known, own, aliases, warnings }: Parsed): void {
  state.settingsAreLoaded = true;
  Object.assign(state.settings, DEFAULTS, known, { own: new Map(own) });
  for (const [name, value] of state.overrides) put(name, value);
  for (const warning of warnings) console.warn("%s", warning);
  aliases.forEach(defineAlias);
}

/** Reads the settings of the test file or the working directory, unless a preset has applied some already. */
export function loadSettings(): void {
  if (state.settingsAreLoaded || !builtIn("fs")) return;
  const { readSettings } = require("../settings/read") as typeof import("../settings/read");
  const folder = state.host.testFolder?.() ?? nodeProcess!.cwd();
  applySettings(readSettings(folder, environment() ?? {}));
}
