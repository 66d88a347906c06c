export { readAny } from './any';
export { excerpt } from './text/lines';
export { headRefusal, readCity } from './contest/read';
export type * from './reading';
export { applyRepair } from './contest/repairs';
export { pickCity, withLine, withStrength } from './contest/rewrite';
