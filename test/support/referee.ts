// A lowerer that reads everything with Prism, to compare the usual one with.

import { loadParserAssets } from "../../server/src/host/parser-assets.ts";
import { lowererOver } from "../../server/src/ril/lower.ts";
import { Referee } from "../../server/src/syntax/referee.ts";

export const referee = new Referee(loadParserAssets().prism);
export const refereeLowerer = lowererOver(() => null, referee);
