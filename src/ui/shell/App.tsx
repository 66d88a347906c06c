import { type ReactNode, useEffect } from 'react';
import { isEmbedded } from '../../store/preferences';
import { isWorking, useSolution } from '../../store/solution';
import { useView } from '../../store/view';
import { AnswerBar } from './AnswerBar';
import { Dialogs } from './Dialogs';
import { Header } from './Header';
import { InputPanel } from '../editor/InputPanel';
import { Boundary } from './Boundary';
import { MapPanel } from './MapPanel';
import { Notices } from './Notices';
import { Player } from '../timeline/player/Player';
import { SidePanel } from './SidePanel';
import { Tabs } from './Tabs';
import './App.css';

/** Arranges the panels. */
export function App(): ReactNode {
  const solution = useSolution((state) => state.solution);
  const isBusy = useSolution(isWorking);
  const mode = useView((view) => view.mode.kind);
  const tab = useView((view) => view.tab);
  const isPresenting = useView((view) => view.presenting);
  const isBare = isPresenting || isEmbedded();
  const hasInput = useView((view) => !view.inputFolded) && !isBare && mode !== 'lesson';
  const hasSide = useView((view) => !view.sideFolded) || isBare;
  // On a narrow screen the page scrolls, and each mode starts at the map.
  useEffect(() => void scrollTo(0, 0), [mode]);
  return (
    <div
      className="app"
      data-busy={isBusy}
      data-mode={mode}
      data-tab={tab}
      data-bare={isBare}
      data-presenting={isPresenting}
    >
      {!isBare && <Header />}
      <main>
        {isBare && <h1 className="unseen">Watermoo</h1>}
        {hasInput && <InputPanel />}
        <div className="stage">
          {!isEmbedded() && <AnswerBar />}
          <Boundary what="map" resetOn={solution}>
            <MapPanel bare={isBare} />
          </Boundary>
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
