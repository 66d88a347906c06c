import { type ReactNode, useEffect } from 'react';
import { isCityFixed, isPupilsPage } from '../../store/pupil';
import { isBusy } from '../../store/queue';
import { shownOf } from '../../store/result';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import { InputPanel } from '../editor/InputPanel';
import { Player } from '../timeline/player/Player';
import { AnswerBar } from './AnswerBar';
import { ErrorBoundary } from './ErrorBoundary';
import { Dialogs } from './Dialogs';
import { Header, PupilHeader } from './Header';
import { MapPanel } from './MapPanel';
import { Notices } from './Notices';
import { SidePanel } from './SidePanel';
import { Tabs } from './Tabs';
import './App.css';

/** Arranges the panels. */
export function App(): ReactNode {
  const solution = useApp((state) => shownOf(state).solution);
  const isWorking = useApp(isBusy);
  const mode = useApp(({ place }) => place.mode);
  const tab = useView((view) => view.tab);
  const isPresenting = useView((view) => view.presenting);
  const isBare = isPresenting || isEmbedded();
  const isFixed = useApp(isCityFixed);
  const isPupil = useApp(isPupilsPage);
  const hasInput = useView((view) => !view.inputFolded) && !isBare && !isFixed;
  const hasSide = useView((view) => !view.sideFolded) || isBare || isPupil;
  // On a narrow screen the page scrolls, and each mode starts at the map.
  useEffect(() => void scrollTo(0, 0), [mode]);
  return (
    <div
      className="app"
      data-busy={isWorking}
      data-mode={mode}
      data-tab={tab}
      data-bare={isBare}
      data-pupil={isPupil}
      data-presenting={isPresenting}
    >
      {!isBare && (isPupil ? <PupilHeader /> : <Header />)}
      <main>
        {isBare && <h1 className="unseen">Watermoo</h1>}
        {hasInput && <InputPanel />}
        <div className="stage">
          {!isEmbedded() && <AnswerBar />}
          <ErrorBoundary what="map" resetOn={solution}>
            <MapPanel bare={isBare} />
          </ErrorBoundary>
          <Notices />
        </div>
        <Player />
        {!isBare && <Tabs />}
        {hasSide && <SidePanel bare={isBare} />}
      </main>
      <Dialogs />
    </div>
  );
}
