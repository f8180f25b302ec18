// Claims in application code, under webpack. test/set-ups has Vite.
const { testBundles } = require("../support/bundles");
const { describeWith } = require("./installed");

describeWith("webpack").each(["webpack with Babel", "webpack with SWC"])("%s", testBundles);
