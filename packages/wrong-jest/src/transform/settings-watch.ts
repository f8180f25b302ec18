/**
 * Makes `jest --watch` compile again when a `.wrong` file has changed.
 *
 * When tests run in Jest's own process, it keeps each compiled file in memory by the file's date,
 * and asks for no cache key. It has one such store for each text of the config. So a count of the
 * changes goes into the transformer's options, which are a part of the config. Jest makes every
 * transformer once before a run's first test file, which is in time for that file.
 */

const isWatching = process.argv.some((argument) => /^--watch(?:All|-all)?(?:=|$)/.test(argument));

/** For each folder, a function that says whether its options are still those that were used. */
const checks = new Map<string, () => boolean>();
let changes = 0;

/** `read` gives what the files of a folder are compiled with. */
export function watchFolder(folder: string, read: () => unknown): void {
  if (!isWatching || checks.has(folder)) return;
  const used = JSON.stringify(read());
  checks.set(folder, () => {
    try {
      return JSON.stringify(read()) === used;
    } catch {
      // The run will report the broken file.
      return false;
    }
  });
}

/** `given` is the very object that Jest passed to `createTransformer`. */
export function markChanges(given: { wrong?: { changes?: number } }): void {
  if (!Array.from(checks.values()).every((isSame) => isSame())) {
    changes++;
    checks.clear();
  }
  if (changes > 0) given.wrong = { ...given.wrong, changes };
}
