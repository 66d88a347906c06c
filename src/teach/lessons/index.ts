import { CODE } from './content/code';
import { ENHANCER } from './content/enhancer';
import { KRUSKAL } from './content/kruskal';
import { PLANS } from './content/plans';
import { PRIM } from './content/prim';
import { RESCUE } from './content/rescue';
import { SCHEDULE } from './content/schedule';
import { TIES } from './content/ties';
import { WHY } from './content/why';
import type { Lesson } from './lesson';

export const LESSON_GROUPS: readonly (readonly [title: string, lessons: readonly Lesson[]])[] = [
  ['Spanning trees', [PLANS, KRUSKAL, WHY, PRIM]],
  ['The contest problem', [TIES, ENHANCER, RESCUE, SCHEDULE, CODE]],
];

export const LESSONS: readonly Lesson[] = LESSON_GROUPS.flatMap(([, lessons]) => lessons);
