// What the project stands on: its packs and its gems. Both follow from its files alone, and rarely change.

import type { Lowerer } from "../ril/lower.ts";
import type { Bundle } from "./bundle.ts";
import { Gems, type InstalledGem, type Selection } from "./gems.ts";
import type { Mentions } from "./mentions.ts";
import { GEM_OF_PATH } from "./notations/index.ts";
import { normalized } from "./order.ts";
import { describedBy, foreignFeatures, Manifest, packsFor, unknownFeatures } from "./packs.ts";

const NO_GEMS: Selection = {
  files: new Map(),
  gems: new Set(),
  partial: new Set(),
  relevant: new Set(),
  features: new Set(),
};

/** `rest-client` is `RestClient`, `ruby-vips` is `Vips`, and `yard/tags` is in `YARD`. */
function rootsOf(name: string): string[] {
  const [gem = ""] = name.split("/");
  return [gem, gem.replace(/^ruby-|-(?:ruby|rb|rails)$/, "")].map(normalized);
}

/** What the names of many gems have, and so says nothing about their methods. */
const PLAIN_WORD =
  /^(?:.{0,2}|rails|ruby|active(?:job|model|record|storage|support)?|action(?:cable|mailer|pack|text|view)?|acts|and|api|client|core|for|has|the|with|user|name|list)$/;

export class Dependencies {
  manifest = new Manifest();
  packs: readonly string[] = [];
  selection = NO_GEMS;
  /** Some gem that the project uses is neither described by a pack nor loaded from its source. */
  hasUnknownGems = false;
  /** Such gems and features, by the normalised names that their outermost modules are likely to have. */
  unknownNames: ReadonlyMap<string, string> = new Map();
  /** The telling words in the names of the unknown gems that it asks for itself, sorted. */
  unknownWords: ReadonlySet<string> = new Set();
  private gems: Gems;
  private isStale = true;
  private readonly packConstants: ReadonlySet<string>;

  constructor(
    private readonly bundle: Bundle,
    private readonly lowerer: Lowerer,
    private readonly mentions: Mentions,
  ) {
    this.gems = new Gems(lowerer, []);
    const paths = [...bundle.packs.values()].flatMap((pack) => pack.constants ?? []);
    this.packConstants = new Set(paths.flatMap((path) => path.split("::")));
  }

  setManifest(manifest: Manifest): void {
    this.manifest = manifest;
    this.isStale = true;
  }

  setGems(installed: readonly InstalledGem[]): void {
    this.gems = new Gems(this.lowerer, installed);
    this.isStale = true;
  }

  /** A file came or went. */
  invalidate(): void {
    this.isStale = true;
  }

  /** Whether anything may have changed. */
  update(projectPaths: () => readonly string[]): boolean {
    const { bundle, mentions, manifest } = this;
    const matters = (name: string): boolean =>
      this.packConstants.has(name) || this.selection.relevant.has(normalized(name));
    const [requires, constants] = [mentions.requires.takeChanges(), mentions.constants.takeChanges()];
    if (!this.isStale && requires.size === 0 && ![...constants].some(matters)) return false;
    this.isStale = false;
    const evidence = { manifest, mentions, paths: projectPaths() };
    const features = foreignFeatures(evidence);
    this.packs = packsFor(bundle, evidence, features);
    const isDescribed = describedBy(bundle, this.packs);
    const unknown = unknownFeatures(bundle, this.packs, features);
    const selection = this.gems.select(isDescribed, mentions.constants.names(), unknown);
    this.selection = selection;
    const signed = new Set(evidence.paths.flatMap((path) => GEM_OF_PATH.exec(path)?.[1] ?? []));
    const isKnown = (gem: string): boolean => isDescribed(gem) || selection.gems.has(gem) || signed.has(gem);
    const missing = unknown.filter((feature) => !selection.features.has(feature) && !signed.has(feature));
    this.hasUnknownGems = !manifest.direct.every(isKnown) || missing.length > 0;
    const words = manifest.direct.filter((gem) => !isKnown(gem)).flatMap((gem) => gem.toLowerCase().split(/[-_]/));
    this.unknownWords = new Set(words.filter((word) => !PLAIN_WORD.test(word)).sort());
    const names = [...missing, ...[...manifest.versions.keys()].filter((gem) => !isKnown(gem))].sort().reverse();
    this.unknownNames = new Map(names.flatMap((name) => rootsOf(name).map((root) => [root, name] as const)));
    return true;
  }
}
