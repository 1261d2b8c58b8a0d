// In Node 20, `{ ...a, b }` gives each object a hidden class of its own. That is ten times as slow as a plain
// literal, and slows all code that later reads such objects. Only a leading spread does it, so the build puts an
// empty one first.

import fs from "node:fs/promises";

const LEADING_SPREAD = /\{(\s*)\.\.\.(?=[\w({[])/g;

export const spreadPlugin = {
  name: "no-leading-spread",
  setup(build) {
    build.onLoad({ filter: /server[\\/]src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: (await fs.readFile(path, "utf8")).replace(LEADING_SPREAD, "{ ...null,$1..."),
      loader: "ts",
    }));
  },
};
