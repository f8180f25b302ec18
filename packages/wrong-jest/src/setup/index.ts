/** Runs before each test file, inside its sandbox. */
import { jest } from "@jest/globals";

// Under `automock`, even this file's own imports would be mocked. So they wait until it says not to.
for (const entry of ["./start", "../index", "../spec/index", "babel-plugin-wrong/runtime"])
  jest.deepUnmock(entry);

(require("./start") as typeof import("./start")).start();
