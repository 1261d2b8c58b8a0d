// Files that are run by themselves. The program does not load them, so what they define is not there for it.

const SCRIPT_FOLDER = /^(?:bin|exe|scripts?|benchmarks?|examples?)\//;
const RAKE_FILE = /\.rake$|(?:^|\/)Rakefile$/;
const SEEDS = /(?:^|\/)db\/seeds\b/;

export const isScript = (path: string): boolean => SCRIPT_FOLDER.test(path);
export const isRakeFile = (path: string): boolean => RAKE_FILE.test(path);
export const isSeeds = (path: string): boolean => SEEDS.test(path);
