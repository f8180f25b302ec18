// Node finds the named exports for ESM only when the line has just this shape.
module.exports = require("babel-plugin-wrong/runtime");
