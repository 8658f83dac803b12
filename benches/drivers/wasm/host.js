// Each line of input names a module and a text, as a JSON array. The answer is a line with the
// checksum, the number of errors, and the nanoseconds that the module took.
const { readFileSync, writeSync } = require("fs");
const { createInterface } = require("readline");

function load(module, file) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(module)));
  const text = readFileSync(file);
  const address = exports.reserve(text.length);
  new Uint8Array(exports.memory.buffer).set(text, address);
  return { exports, job: exports.prepare(address, text.length) };
}

const loaded = new Map();
createInterface({ input: process.stdin }).on("line", (line) => {
  if (!loaded.has(line)) loaded.set(line, load(...JSON.parse(line)));
  const { exports, job } = loaded.get(line);
  const start = process.hrtime.bigint();
  const digest = exports.run(job);
  const time = process.hrtime.bigint() - start;
  const [sum, errors] = new BigUint64Array(exports.memory.buffer, digest, 2);
  writeSync(1, `[${sum}, ${errors}, ${time}]\n`);
});
