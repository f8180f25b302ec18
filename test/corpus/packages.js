// The code that we did not write. It is installed for each run, and never committed.

/** The files whose expressions are wrapped in claims, by package. */
const SOURCES = {
  "@tanstack/query-core@5.90.2": /^src\/.*\.ts$/,
  "@tanstack/query-devtools@5.90.1": /^src\/.*\.tsx?$/,
  "@tanstack/react-router@1.132.0": /^src\/.*\.tsx?$/,
  "acorn@8.15.0": /^dist\/acorn\.js$/,
  "bn.js@4.11.6": /^lib\/.*\.js$/,
  "effect@3.18.0": /^src\/internal\/.*\.ts$/,
  "fastify@5.6.1": /^lib\/.*\.js$/,
  "lodash@4.17.21": /^lodash\.js$/,
  "lru-cache@11.2.2": /^dist\/esm\/index\.js$/,
  "luxon@3.7.2": /^src\/.*\.js$/,
  "rxjs@7.8.2": /^src\/.*\.ts$/,
  "undici@7.16.0": /^lib\/.*\.js$/,
};

/**
 * Packages that ship tests written with `node:assert`. `fault` is code for the end of `main` that
 * breaks the package, so that there are failures to compare too.
 */
const SUITES = {
  "bn.js@4.11.6": {
    runner: "mocha",
    tests: /^test\/(binary|constructor|utils)-test\.js$/,
    main: "lib/bn.js",
    fault: "module.exports.prototype.testn = () => true;",
  },
  "obuf@1.1.2": {
    runner: "mocha",
    tests: /^test\/.*\.js$/,
    main: "index.js",
    fault: "module.exports.prototype.isEmpty = () => false;",
  },
  "slow-redact@0.3.2": {
    runner: "node",
    tests: /^test\/index\.test\.js$/,
    main: "index.js",
    fault: `const real = module.exports;
      const joining = (censor) => (value, path) => censor(value, path.join("."));
      module.exports = (given) =>
        real(typeof given?.censor === "function" ? { ...given, censor: joining(given.censor) } : given);`,
  },
};

/** Tests in the packages above that need more than is installed, and so are only compiled. */
const TESTS_TO_READ = {
  "bn.js@4.11.6": /^test\/.*-test\.js$/,
  "fastify@5.6.1": /^test\/.*\.test\.js$/,
};

module.exports = { SOURCES, SUITES, TESTS_TO_READ };
