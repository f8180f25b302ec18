// The two compilers, called directly. Each takes source and plugin options, and returns code.
const babel = require("@babel/core");
const swc = require("@swc/core");
const os = require("node:os");
const path = require("node:path");

const COMPILERS = {
  babel: (source, options, { sourceMaps = false } = {}) =>
    babel.transformSync(source, {
      babelrc: false,
      configFile: false,
      sourceMaps,
      plugins: options ? [[require("babel-plugin-wrong"), options]] : [],
    }).code,
  swc: (source, options, { sourceMaps = false } = {}) =>
    swc.transformSync(source, {
      swcrc: false,
      sourceMaps,
      jsc: {
        target: "esnext",
        experimental: {
          cacheRoot: path.join(os.tmpdir(), "wrong-swc-plugins"),
          plugins: options ? [[require.resolve("swc-plugin-wrong"), options]] : [],
        },
      },
    }).code,
};

/** TypeScript's output for one file, with its map. */
function transpile(source, fileName, options) {
  const defaults = { target: "esnext", module: "commonjs", jsx: "react", sourceMap: true };
  const { outputText, sourceMapText } = require("typescript").transpileModule(source, {
    fileName,
    compilerOptions: { ...defaults, ...options },
  });
  return { code: outputText, map: JSON.parse(sourceMapText) };
}

module.exports = { COMPILERS, transpile };
