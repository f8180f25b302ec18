/** The lines of a `.wrong` file, and the values of `WRONG_…` variables. Nothing here is ever run. */
import { escapeControls } from "../shared/escape";
import type { Known } from "../shared/settings";
import { canBeAlias, expectation, keyOf, knownName, type Alias } from "./known";
import { warningOfNearMiss } from "./near-miss";

export interface Parsed {
  known: Partial<Known>;
  own: Map<string, unknown>;
  aliases: Alias[];
  warnings: string[];
}

const QUOTED = `"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’`;
const BEFORE_COMMENT = RegExp(`^(?:${QUOTED}|[^#])*`);
const SETTING = RegExp(
  String.raw`^(\p{L}[\p{L}\p{N}_-]*)(?:\s*=\s*(${QUOTED}|:?[\p{L}\p{N}_.+/@-]+))?$`,
  "u",
);
const ALIAS_START = /^alias[-_]?(assert|deny)\b\s*=?\s*:?\s*(.*)$/i;
const ALIAS_REST = RegExp(
  String.raw`^(${QUOTED}|[^\s,]+)(?:\s*,\s*override\s*[:=]\s*(true|false))?$`,
  "i",
);

export function parseFile(text: string, file: string, into: Parsed): void {
  text.split(/\r\n|\r|\n/).forEach((whole, index) => {
    const line = BEFORE_COMMENT.exec(whole)![0].trim();
    if (line === "") return;
    const where = `${file}:${index + 1}`;

    const [, of, rest] = ALIAS_START.exec(line) ?? [];
    if (of) return addAlias(of, rest!, where, into);

    const [, name, value = "true"] = SETTING.exec(line) ?? [];
    if (!name) throw unexpected(where, 'a line such as verbose, width = 80 or diff = "auto"', line);
    const warning = warningOfNearMiss(name, fileName);
    if (warning) into.warnings.push(`${where}: ${warning}`);
    addSetting(name, value, where, into);
  });
}

/** `WRONG_WIDTH=80` is `width = 80`, and `WRONG_ALIAS_ASSERT=is,must` is two aliases. */
export function parseVariable(variable: string, text: string, into: Parsed): void {
  const name = variable.slice("WRONG_".length);
  const of = /^ALIAS_(ASSERT|DENY)$/.exec(name)?.[1];
  if (!of) return addSetting(name, text.trim(), variable, into);
  for (const alias of text.split(",")) addAlias(of, alias.trim(), variable, into);
}

function addSetting(name: string, text: string, where: string, into: Parsed): void {
  const known = knownName(name);
  if (!known) return void into.own.set(keyOf(name), ownValue(text));

  const word = unquote(text).trim().toLowerCase();
  const value = known === "width" ? ownValue(word) : (switchValue(word) ?? word);
  const expected = expectation(known, value);
  if (expected) throw unexpected(where, `${expected} for ${fileName(known)}`, text);
  Object.assign(into.known, { [known]: value });
}

function addAlias(verb: string, rest: string, where: string, into: Parsed): void {
  const of = verb.toLowerCase() as Alias["of"];
  const [, written = "", override] = ALIAS_REST.exec(rest) ?? [];
  const name = unquote(written);
  if (!canBeAlias(name)) {
    throw unexpected(
      where,
      `a name, as in alias_${of} :is or alias_${of} :is, override: true`,
      rest,
    );
  }
  into.aliases.push({ name, of, override: override?.toLowerCase() === "true", where });
}

function switchValue(word: string): boolean | undefined {
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : undefined;
}

function ownValue(text: string): unknown {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text) ? Number(text) : unquote(text);
}

const unquote = (text: string): string =>
  RegExp(`^(?:${QUOTED})$`).test(text) ? text.slice(1, -1) : text.replace(/^:/, "");

const fileName = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

function unexpected(where: string, expected: string, found: string): Error {
  const shown = found.length > 60 ? `${found.slice(0, 60)}…` : found || "nothing";
  return new Error(escapeControls(`${where}: expected ${expected}, but found ${shown}`));
}
