// One lowerer for all the tests of a file.

import { loadParserAssets } from "../../server/src/host/parser-assets.ts";
import { createLowerer } from "../../server/src/ril/lower.ts";

export const lowerer = await createLowerer(loadParserAssets());
