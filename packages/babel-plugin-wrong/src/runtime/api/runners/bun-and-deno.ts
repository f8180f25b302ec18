/** Bun and Deno as the runtime's host. Each prints an error in its own way, and not by its `stack`. */
import { framesOf } from "../../shared/error";
import { hintToSetUp, type Host } from "../../shared/host";

export const bunHost = (): Host => ({
  count() {},
  setUpHint: hintToSetUp("run bun with --preload babel-plugin-wrong/register"),
  // Bun ignores a getter for `stack`, and would show the line of ours that made the error.
  prepare: (error) => setStack(error, error.message),
});

export const denoHost = (): Host => ({
  count() {},
  setUpHint: hintToSetUp(
    // An `npm:` specifier does not find a package that was installed from a tarball.
    'put import "babel-plugin-wrong/register" in wrong.mjs, and run deno with --allow-read --allow-env --preload ./wrong.mjs',
  ),
  // Deno prints the message, and then all but the first line of the stack.
  prepare: (error) => setStack(error, error.message.split("\n", 1)[0]!),
});

/** Bun sees only a plain assignment to `stack`, so the accessor is deleted first. */
function setStack(error: Error, message: string): void {
  const stack = `${error.name}: ${message}${framesOf(error)}`;
  delete error.stack;
  error.stack = stack;
}
