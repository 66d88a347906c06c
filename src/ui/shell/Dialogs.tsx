import { type ComponentType, type ReactNode, createElement } from 'react';
import { type Dialog, useView } from '../../store/view';
import { Boundary } from './Boundary';
import { onDemand } from '../kit/onDemand';

const DIALOGS: Record<Dialog, ComponentType> = {
  help: onDemand(() => import('./HelpDialog')),
  lessons: onDemand(() => import('../labs/lessons/LessonsDialog')),
  random: onDemand(() => import('../editor/RandomDialog')),
  saved: onDemand(() => import('../editor/SavedDialog')),
  goTo: onDemand(() => import('../timeline/GoToDialog')),
  mapText: onDemand(() => import('../map/MapTextDialog')),
  share: onDemand(() => import('./ShareDialog')),
};

export function Dialogs(): ReactNode {
  const name = useView((view) => view.dialog);
  return (
    <Boundary what="dialog" resetOn={name}>
      {name && createElement(DIALOGS[name])}
    </Boundary>
  );
}
