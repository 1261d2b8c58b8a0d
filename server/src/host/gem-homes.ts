// Where RubyGems, Bundler and the Ruby version managers install gems. Nothing is run to find out.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** `*` stands for any one folder, such as a version of Ruby. */
const VERSIONED_HOME = "lib/ruby/gems/*";
const SYSTEM_HOMES = [
  "/usr/local/bundle",
  `/usr/local/${VERSIONED_HOME}`,
  "/usr/local/rvm/gems/*",
  `/opt/rubies/*/${VERSIONED_HOME}`,
  `/opt/homebrew/${VERSIONED_HOME}`,
  `/opt/hostedtoolcache/Ruby/*/*/${VERSIONED_HOME}`,
  "/var/lib/gems/*",
  "/usr/share/rubygems-integration/*",
  "/usr/lib/*/rubygems-integration/*",
  `/usr/${VERSIONED_HOME}`,
  "/usr/share/gems",
];

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function expand(pattern: string): string[] {
  const [first = "", ...rest] = pattern.split(/[\\/]\*(?=[\\/]|$)/);
  return rest.reduce(
    (folders, tail) => folders.flatMap((folder) => namesIn(folder).map((name) => path.join(folder, name, tail))),
    [first],
  );
}

function configuredBundlePath(root: string): string | undefined {
  try {
    return /^BUNDLE_PATH: *["']?([^"'\r\n]+)/m.exec(fs.readFileSync(path.join(root, ".bundle/config"), "utf8"))?.[1];
  } catch {
    return undefined;
  }
}

function userHomes(env: NodeJS.ProcessEnv, home: string): string[] {
  const data = env.XDG_DATA_HOME || `${home}/.local/share`;
  return [
    `${env.RBENV_ROOT || `${home}/.rbenv`}/versions/*/${VERSIONED_HOME}`,
    `${env.rvm_path || `${home}/.rvm`}/gems/*`,
    `${env.ASDF_DATA_DIR || `${home}/.asdf`}/installs/ruby/*/${VERSIONED_HOME}`,
    `${env.MISE_DATA_DIR || `${data}/mise`}/installs/ruby/*/${VERSIONED_HOME}`,
    `${home}/.rubies/*/${VERSIONED_HOME}`,
    `${home}/.gem/*/*`,
    `${data}/gem/*/*`,
  ];
}

/** The folders that directly hold unpacked gems, the most specific to the project first. */
export function gemFoldersOf(root: string, gemPaths: readonly string[], env: NodeJS.ProcessEnv): string[] {
  const home = env.HOME || os.homedir();
  const resolve = (folder: string): string =>
    path.resolve(
      root,
      folder.replace(/^~(?=\/|$)/, () => home),
    );
  const given = gemPaths.map(resolve);
  const bundles = [configuredBundlePath(root), env.BUNDLE_PATH, "vendor/bundle", "vendor"].flatMap((folder) =>
    folder ? [resolve(folder)] : [],
  );
  const homes = [
    ...[...given, ...bundles].flatMap((folder) => [folder, `${folder}/ruby/*`, `${folder}/jruby/*`]),
    ...[env.GEM_HOME ?? "", ...(env.GEM_PATH ?? "").split(path.delimiter)].filter((folder) => folder !== ""),
    ...userHomes(env, home),
    ...SYSTEM_HOMES,
  ].flatMap(expand);
  return [...given, ...homes.flatMap((folder) => [path.join(folder, "gems"), path.join(folder, "bundler/gems")])];
}
