import { CODE } from './code';
import { ENHANCER } from './enhancer';
import { KRUSKAL } from './kruskal';
import type { Lesson } from './lesson';
import { PLANS } from './plans';
import { PRIM } from './prim';
import { RESCUE } from './rescue';
import { SCHEDULE } from './schedule';
import { TIES } from './ties';
import { WHY } from './why';

export const LESSON_GROUPS: readonly (readonly [title: string, lessons: readonly Lesson[]])[] = [
  ['Spanning trees', [PLANS, KRUSKAL, WHY, PRIM]],
  ['The contest problem', [TIES, ENHANCER, RESCUE, SCHEDULE, CODE]],
];

export const LESSONS: readonly Lesson[] = LESSON_GROUPS.flatMap(([, lessons]) => lessons);
