import { type ComponentType, type ReactNode, createElement } from 'react';
import { type DialogId, useView } from '../../store/view';
import { onDemand } from '../kit/onDemand';
import { Paper, ThisStep } from '../print/Paper';
import { Boundary } from './Boundary';

const DIALOGS: Record<DialogId, ComponentType> = {
  help: onDemand(() => import('./HelpDialog')),
  lessons: onDemand(() => import('../labs/lessons/LessonsDialog')),
  random: onDemand(() => import('../editor/RandomDialog')),
  saved: onDemand(() => import('../editor/SavedDialog')),
  goTo: onDemand(() => import('../timeline/GoToDialog')),
  mapText: onDemand(() => import('../map/MapTextDialog')),
  print: onDemand(() => import('../print/PrintDialog')),
  homework: onDemand(() => import('../labs/homework/HomeworkDialog')),
  share: onDemand(() => import('./ShareDialog')),
};

export function Dialogs(): ReactNode {
  const name = useView((view) => view.dialog);
  return (
    <Boundary what="dialog" resetOn={name}>
      {name && createElement(DIALOGS[name])}
      {name !== 'print' && <Paper pages={() => <ThisStep />} />}
    </Boundary>
  );
}
