// Every function exported here is a task: it takes one request, and may take a callback for reporting progress.
export { arrange } from './arrange';
export { arrangeWhole } from './arrangeWhole';
export { compareTies, replayRule, tryEnhancer } from './labs';
export { propose } from './propose';
export { solve } from './solve';
export { contestFile, convert, csvFile, generate, graphFile, jsonFile, rewrite } from './text';
export { census, compareAlgorithms, decisionsFile, findTree, runMethod } from './trees';
export { judgeZip } from './judge';
