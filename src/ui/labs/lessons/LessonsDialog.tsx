import type { ReactNode } from 'react';
import { enter } from '../../../store/view';
import { LESSONS } from '../../../teach/lessons';
import { Dialog, closeDialog } from '../../kit/Dialog';
import './lessons.css';

export function LessonList(): ReactNode {
  const open = (id: string): void => {
    closeDialog();
    enter({ kind: 'lesson', id });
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
    <Dialog title="Lessons">
      <p className="note">Two or three minutes each, from scratch. Your own city is kept while you are away.</p>
      <LessonList />
    </Dialog>
  );
}
