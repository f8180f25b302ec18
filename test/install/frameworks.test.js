// `withWrong` under next/jest and jest-preset-angular, with the configs that docs/jest.md gives.
const fs = require("node:fs");
const path = require("node:path");
const { npmInstall } = require("../support/outside");
const { Project } = require("../support/project");
const { MOCKING, documented, expectSameWithParts } = require("../support/wrapped-suite");

const env = { NEXT_TELEMETRY_DISABLED: "1", NG_CLI_ANALYTICS: "false" };
const JEST = ["jest@30", "jest-environment-jsdom@30", "@types/jest@30"];

class Installed extends Project {
  constructor(heading, packages, files) {
    super({ ...documented(heading), ...MOCKING, ...files });
    const vendor = path.join(process.env.TEST_INSTALL, "vendor");
    const tarballs = fs.readdirSync(vendor).map((file) => path.join(vendor, file));
    npmInstall(this.root, [...JEST, ...packages, ...tarballs], env);
  }

  jestArgs(args) {
    return ["node_modules/jest/bin/jest.js", `--cacheDirectory=${this.root}-cache`, ...args];
  }
}

test("next/jest", () => {
  const project = new Installed("Next.js", ["next@16", "react@19", "react-dom@19"], {
    "next.config.js": "module.exports = {};",
    "app/page.module.css": ".title { color: red }",
    "app/page.jsx": `import styles from "./page.module.css";
export default function Page({ name }) { return <h1 className={styles.title}>Hello {name}</h1>; }`,
    "app/page.test.tsx": `import { act } from "react";
import { createRoot } from "react-dom/client";
import { assert } from "wrong-jest";
import Page from "./page";
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
test("renders", async () => {
  const holder: HTMLElement = document.createElement("div");
  await act(async () => createRoot(holder).render(<Page name="Ada" />));
  assert(() => (<Page name="Ada" />).type === Page && holder.querySelector(".title") !== null);
  assert(() => holder.textContent === "Hello Grace");
});`,
  });
  const { tests, broken } = expectSameWithParts(project, { env });
  expect([broken, tests["hoists a mock"].status]).toEqual([[], "passed"]);
  expect(tests.renders.message).toMatch(/^Expected \(holder\.textContent === [^]*Hello Ada/);
});

test("jest-preset-angular", () => {
  const angular = ["common", "compiler", "compiler-cli", "core", "platform-browser"];
  const packages = [
    ...angular.map((name) => `@angular/${name}@21`),
    ...["jest-preset-angular@17", "jsdom@26", "rxjs@7", "typescript@5.9"],
  ];
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    esModuleInterop: true,
    experimentalDecorators: true,
    target: "es2022",
    module: "preserve",
    types: ["jest", "node"],
  };
  const project = new Installed("Angular", packages, {
    "tsconfig.spec.json": { compilerOptions, include: ["src"] },
    "setup-jest.ts": `import { setupZonelessTestEnv } from "jest-preset-angular/setup-env/zoneless";
setupZonelessTestEnv();`,
    "src/greeting.html": "<h1>Hello {{ name() }}</h1>",
    "src/greeting.ts": `import { Component, input } from "@angular/core";
@Component({ selector: "app-greeting", templateUrl: "./greeting.html" })
export class Greeting { readonly name = input.required<string>(); }`,
    "src/greeting.spec.ts": `import { Component, Injectable, input } from "@angular/core";
import { TestBed } from "@angular/core/testing";
import { assert } from "wrong-jest";
import { Greeting } from "./greeting";
@Injectable({ providedIn: "root" }) class Titles { first = "Dr"; }
@Component({ imports: [Greeting], template: '<app-greeting [name]="titles.first + who()" />' })
class Host { who = input(""); constructor(readonly titles: Titles) {} }
test("renders", () => {
  const fixture = TestBed.createComponent(Host);
  fixture.componentRef.setInput("who", " Ada");
  fixture.detectChanges();
  const element: HTMLElement = fixture.nativeElement;
  assert(() => element.textContent === "Hello Dr Grace");
});`,
    "src/mistyped.spec.ts": `import { assert } from "wrong-jest";
test("is never run", () => { const n = 1; assert(() => n.length === 1); });`,
  });
  const { tests, broken } = expectSameWithParts(project, { env });
  expect(broken).toEqual([expect.stringContaining("error TS2339")]);
  expect(tests.renders.message).toMatch(/^Expected \(element\.textContent === [^]*Hello Dr Ada/);
});
