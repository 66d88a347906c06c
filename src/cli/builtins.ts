// Importing one of Node's modules loads every part of it, streams and all, which takes longer than solving a small city.
export const fs = process.getBuiltinModule('node:fs');
export const util = process.getBuiltinModule('node:util');
export const path = process.getBuiltinModule('node:path');
