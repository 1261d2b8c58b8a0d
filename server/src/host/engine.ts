// V8's settings for this process. A code cache holds only under the settings that it was made with.

import { setFlagsFromString } from "node:v8";
import { MAX_OPTIMIZED_BYTECODE } from "../limits.ts";

const USUAL_FLAGS = [
  // Prism decodes its trees in one huge function, which V8 would spend two seconds optimizing, for no gain.
  `--max-optimized-bytecode-size=${MAX_OPTIMIZED_BYTECODE}`,
  // Nearly all that is made at first stays, so a small young generation only copies it more often.
  "--semi-space-growth-factor=16",
  // A run is over in seconds. Without inlining, optimized code is ready in half the time, and is thrown away less.
  "--no-turbo-inlining",
  "--no-turbo-inline-array-builtins",
  "--wasm-tier-up",
  "--wasm-dynamic-tiering",
];

export function tuneEngine(): void {
  setFlagsFromString(USUAL_FLAGS.join(" "));
}

/** For a short run, which would end before the optimized parser was ready, and then wait for it. */
export function leaveParserUnoptimized(): void {
  setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
}
