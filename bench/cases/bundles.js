// What one claim adds to an application's bundle. It installs the bundlers from the registry.
const { gzipSync } = require("node:zlib");
const { BUNDLERS, buildBundles } = require("../../test/support/bundles");
const { pack } = require("../../test/support/install");
const { npmInstall, temporaryFolder } = require("../../test/support/outside");
const { ratio } = require("../measure");

const TOOLS = "vite@8 webpack@5 babel-loader@10 @babel/core@7 swc-loader@0.2 @swc/core@1.16";

/** The gzipped bytes of a Vite bundle with one claim, when the runtime was CommonJS alone. */
const AS_COMMONJS = 85_000;

const plugins = pack(temporaryFolder()).filter(({ name }) => name.includes("-plugin-"));
const packages = [...TOOLS.split(" "), ...plugins.map(({ tarball }) => tarball)];
process.env.TEST_INSTALL = npmInstall(temporaryFolder(), packages);

for (const bundler of Object.keys(BUNDLERS)) {
  const { text } = buildBundles(bundler, ["bare", "claim", "stripped", "dead"]);
  const added = (name) => Buffer.byteLength(text(name)) - Buffer.byteLength(text("bare"));
  ratio(`${bundler}: added with strip / allowed`, added("stripped"), 100, 1, "bytes");
  ratio(`${bundler}: added by a dead claim / allowed`, added("dead"), 100, 1, "bytes");
  const gzipped = gzipSync(text("claim")).length;
  ratio(`${bundler}: assert, gzipped / as CommonJS`, gzipped, AS_COMMONJS, 0.5, "bytes");
}
