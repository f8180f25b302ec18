const fs = require("node:fs");
const path = require("node:path");

/** `files` maps paths under `root` to contents. An object is written as JSON. */
function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content));
  }
}

module.exports = { writeFiles };
