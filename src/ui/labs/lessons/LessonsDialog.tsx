import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { startLesson } from '../../../store/lessons';
import { forgetLessons, useLessons } from '../../../store/saving/lessons';
import { closeDialog, openDialog } from '../../../store/view';
import { LESSONS, LESSON_GROUPS } from '../../../teach/lessons';
import { Dialog } from '../../kit/Dialog';
import '../../kit/dialogs.css';
import './lessons.css';

function open(id: string): void {
  closeDialog();
  startLesson(id);
}

export function LessonList(): ReactNode {
  const records = useLessons((state) => state.records);
  return LESSON_GROUPS.map(([group, lessons]) => (
    <section key={group} className="lesson-list">
      <h3>{group}</h3>
      <ol>
        {lessons.map((lesson) => (
          <li key={lesson.id}>
            <button data-autofocus onClick={() => open(lesson.id)}>
              <span className="lesson-number" data-done={records[lesson.id]?.isDone}>
                {records[lesson.id]?.isDone ? (
                  <Check role="img" aria-hidden={false} aria-label="Finished" />
                ) : (
                  LESSONS.indexOf(lesson) + 1
                )}
              </span>{' '}
              <b>{lesson.title}</b> <span className="note">{lesson.about}</span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  ));
}

export function LessonsDialog(): ReactNode {
  const hasProgress = useLessons(({ records }) => Object.keys(records).length > 0);
  return (
    <Dialog close={closeDialog} title="Lessons" wide>
      <p className="note">
        Short lessons from scratch, then a longer one to write the program. Your own city is kept while you are away.
      </p>
      <div className="help-columns">
        <LessonList />
      </div>
      <div className="row wraps">
        <button className="button outlined" onClick={() => openDialog('homework')}>
          Homework
        </button>
        {hasProgress && (
          <button className="button" onClick={forgetLessons}>
            Reset my progress
          </button>
        )}
      </div>
    </Dialog>
  );
}
