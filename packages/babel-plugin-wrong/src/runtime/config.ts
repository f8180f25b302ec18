import { assertion } from "./assertions";
import { misuse, type Entry } from "./error";
import { builtIn, nodeProcess } from "./platform";
import {
  canBeAlias,
  expectation,
  keyOf,
  knownName,
  NAMES,
  type Alias,
  type Known,
} from "./settings/known";
import type { Parsed } from "./settings/parse";
import { state } from "./state";

export interface Config extends Known {
  /** Any setting, by its name in `.wrong`. This is how formatters read their own. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** Makes a global that is `assert` by another name. */
  aliasAssert(name: string, options?: { override?: boolean }): void;
  aliasDeny(name: string, options?: { override?: boolean }): void;
}

const ALIAS_OF = Symbol.for("wrong.alias");

function get(name: string): unknown {
  const known = knownName(name);
  return known ? state.settings[known] : state.settings.own.get(keyOf(name));
}

function set(name: string, value: unknown, entry: Entry = set): void {
  const known = knownName(name);
  if (!known) return void state.settings.own.set(keyOf(name), value);
  const expected = expectation(known, value);
  if (expected) throw misuse(entry, `config.${known} must be ${expected}.`);
  Object.assign(state.settings, { [known]: value });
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
  const hint =
    `To see the parts, tell the plugin of this alias: put alias_${of} :${name} in .wrong, ` +
    `or "${name}" in its globals option.`;
  const value = Object.assign(assertion(name, of === "assert", hint), { [ALIAS_OF]: of });
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

/** The settings at run time. They win over the environment, which wins over the `.wrong` file. */
export const config = {
  get,
  set,
  aliasAssert: aliasMethod("assert"),
  aliasDeny: aliasMethod("deny"),
} as Config;

for (const name of NAMES) {
  const setKnown = (value: unknown): void => set(name, value, setKnown);
  Object.defineProperty(config, name, { enumerable: true, get: () => get(name), set: setKnown });
}
// So that `config.colour = true` throws rather than does nothing.
Object.preventExtensions(config);

export function applySettings({ known, own, aliases, warnings }: Parsed): void {
  state.settingsAreLoaded = true;
  Object.assign(state.settings, known, { own: new Map(own) });
  for (const warning of warnings) console.warn("%s", warning);
  aliases.forEach(defineAlias);
}

/** Reads the settings of the working directory, unless a preset has applied some already. */
export function loadSettings(): void {
  if (state.settingsAreLoaded || !builtIn("fs")) return;
  const { readSettings } = require("./settings/read") as typeof import("./settings/read");
  applySettings(readSettings(nodeProcess!.cwd(), nodeProcess!.env));
}
