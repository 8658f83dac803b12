// For each path on standard input, prints a line of JSON: the tokens that acorn's parser reads from
// the file as [class, start, end] in bytes, or null if it is not JavaScript.

const fs = require("node:fs");
const acorn = require("acorn");

function parse(text, sourceType) {
  const onToken = [];
  try {
    acorn.parse(text, { ecmaVersion: 2024, sourceType, allowReturnOutsideFunction: true, onToken });
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
  return onToken;
}

function classOf({ keyword, label }) {
  if (keyword) return "name";
  if (label === "invalidTemplate") return "template";
  return ["name", "privateId", "num", "string", "regexp", "template"].includes(label) ? label : "sign";
}

for (const path of fs.readFileSync(0, "utf8").split("\n")) {
  const text = fs.readFileSync(path, "utf8");
  let [units, bytes] = [0, 0];
  const offset = (to) => {
    bytes += Buffer.byteLength(text.slice(units, to));
    units = to;
    return bytes;
  };
  // The end, and the text between two touching parts of a template, are empty tokens.
  const tokens = (parse(text, "module") ?? parse(text, "script"))
    ?.filter(({ start, end }) => start < end)
    .map(({ type, start, end }) => [classOf(type), offset(start), offset(end)]);
  console.log(JSON.stringify(tokens ?? null));
}
