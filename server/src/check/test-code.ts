// Tests stub and replace methods, and none of that holds when the program itself runs.

const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|features)\//;

export const isTestCode = (path: string): boolean => TEST_FOLDER.test(path);
