import type { Timeline } from '../chapter';
import type { Course } from '../course';
import type { Run } from '../run';
import { departing, trueTimeline } from '.';
import { boruvkaChapter } from './boruvka';
import { primChapter } from './prim';

/** The timeline of Prim or of Borůvka. */
export function courseTimeline(run: Run, course: Course): Timeline {
  if (course.algorithm === 'prim') return trueTimeline(run, primChapter(run, course));
  const chapter = boruvkaChapter(run, course);
  return course.isCareless ? departing(run, chapter, 'no shared order') : trueTimeline(run, chapter);
}
