import type { ReactNode } from 'react';
import { openLesson } from '../../../store/modes/lesson';
import { closeDialog } from '../../../store/view';
import { LESSONS } from '../../../teach/lessons';
import { Dialog } from '../../kit/Dialog';
import './lessons.css';

export function LessonList(): ReactNode {
  const open = (id: string): void => {
    closeDialog();
    void openLesson(id);
  };
  return (
    <ol className="lesson-list">
      {LESSONS.map(({ id, title, about }, index) => (
        <li key={id}>
          <button data-autofocus onClick={() => open(id)}>
            <span className="lesson-number">{index + 1}</span> <b>{title}</b> <span className="note">{about}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export default function LessonsDialog(): ReactNode {
  return (
    <Dialog close={closeDialog} title="Lessons">
      <p className="note">Two or three minutes each, from scratch. Your own city is kept while you are away.</p>
      <LessonList />
    </Dialog>
  );
}
