/** Runs before each test file, inside its sandbox. The build makes one file of it and its imports. */
import { jest } from "@jest/globals";
import { start } from "./start";

// Under `automock`, the files that it loads later would be mocked.
for (const entry of ["./install", "../index", "../spec/index", "babel-plugin-wrong/runtime"])
  jest.deepUnmock(entry);

start();
