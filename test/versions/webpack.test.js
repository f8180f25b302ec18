// Claims in application code, under webpack. test/end-to-end has Vite.
const { testBundles } = require("../support/bundles");
const { describeWith } = require("./installed");

describeWith("webpack").each(["webpack with Babel", "webpack with SWC"])("%s", testBundles);
