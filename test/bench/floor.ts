// The floor: one thread that reads and parses the Ruby files of a folder, and does nothing with the trees.

import fs from "node:fs";
import path from "node:path";
import { bareParser, rubyFilesIn } from "./corpus.ts";

const [root] = process.argv.slice(2);
const parser = await bareParser();
for (const file of rubyFilesIn(root)) parser.parse(fs.readFileSync(path.join(root, file), "utf8")).delete();
