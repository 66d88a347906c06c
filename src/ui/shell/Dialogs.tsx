import { type ComponentType, type ReactNode, createElement } from 'react';
import { type DialogId, useView } from '../../store/view';
import { RandomDialog } from '../editor/RandomDialog';
import { ReadAsDialog } from '../editor/readAs/ReadAsDialog';
import { SavedDialog } from '../editor/SavedDialog';
import { lazyComponent } from '../kit/lazyComponent';
import { MapTextDialog } from '../map/MapTextDialog';
import { Paper, ThisStep } from '../print/Paper';
import { PrintDialog } from '../print/PrintDialog';
import { GoToDialog } from '../timeline/GoToDialog';
import { ErrorBoundary } from './ErrorBoundary';
import { HelpDialog } from './HelpDialog';
import { ShareDialog } from './ShareDialog';

const DIALOGS: Record<DialogId, ComponentType> = {
  help: HelpDialog,
  lessons: lazyComponent(async () => (await import('../labs/lessons/LessonsDialog')).LessonsDialog),
  random: RandomDialog,
  saved: SavedDialog,
  goTo: GoToDialog,
  mapText: MapTextDialog,
  print: PrintDialog,
  film: lazyComponent(async () => (await import('../film/FilmDialog')).FilmDialog),
  homework: lazyComponent(async () => (await import('../labs/homework/HomeworkDialog')).HomeworkDialog),
  share: ShareDialog,
};

export function Dialogs(): ReactNode {
  const name = useView((view) => view.dialog);
  return (
    <ErrorBoundary what="dialog" resetOn={name}>
      {name && createElement(DIALOGS[name])}
      <ReadAsDialog />
      {name !== 'print' && <Paper pages={() => <ThisStep />} />}
    </ErrorBoundary>
  );
}
