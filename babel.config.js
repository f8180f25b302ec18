// The project's own tests are compiled with this, through wrong-jest. tsc builds the packages.
module.exports = { presets: [["@babel/preset-env", { targets: { node: "current" } }]] };
