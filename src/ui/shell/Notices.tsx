import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { cancelChores, useChores } from '../../store/chores';
import { currentDoc, goHome, useCity } from '../../store/city';
import { inform, raise, useNotices } from '../../store/notices';
import { isEmbedded } from '../../store/preferences';
import { saved, useSaving } from '../../store/saving/autosave';
import { cancelWork, isWorking, solve, useSolution } from '../../store/solution';
import { applyUpdate, useUpdates } from '../../store/updates';
import { openDialog, useView } from '../../store/view';
import { download } from '../kit/download';
import { useLasting } from '../kit/useLasting';
import './Notices.css';

interface NoticeProps {
  readonly children: ReactNode;
  readonly isAlert?: boolean;
  readonly action?: readonly [label: string, run: () => void];
  readonly dismiss?: () => void;
}

function Notice({ children, isAlert, action, dismiss }: NoticeProps): ReactNode {
  return (
    <div className={isAlert ? 'notice bad' : 'notice'} role={isAlert ? 'alert' : undefined}>
      <span className="grow">{children}</span>
      {action && (
        <button className="button outlined" onClick={action[1]}>
          {action[0]}
        </button>
      )}
      {dismiss && (
        <button className="button icon" aria-label="Dismiss" onClick={dismiss}>
          <X />
        </button>
      )}
    </div>
  );
}

/** Messages over the map: faults, long work, and passing hints. */
export function Notices(): ReactNode {
  const { alert, news, toast } = useNotices();
  const isPresenting = useView((view) => view.presenting);
  const isUnsaved = useSaving((state) => state.status === 'failed') && !isPresenting;
  const retry = (): void => {
    raise(null);
    alert?.retry?.();
  };
  return (
    <div className="notices">
      {alert && (
        <Notice isAlert action={alert.retry && ['Retry', retry]} dismiss={() => raise(null)}>
          {alert.text}
        </Notice>
      )}
      <Work />
      {isEmbedded() ? <EmbeddedProblem /> : <Offers />}
      <div className="notices-live" aria-live="polite">
        {news && (
          <Notice action={['Show', () => (inform(null), openDialog('saved'))]} dismiss={() => inform(null)}>
            {news}
          </Notice>
        )}
        {isUnsaved && (
          <Notice action={['Download', () => download('city.in', currentDoc().source)]}>
            <b>Not saved.</b> Storage is full or blocked.
          </Notice>
        )}
        {toast && <p className="toast">{toast}</p>}
      </div>
    </div>
  );
}

function Work(): ReactNode {
  const work = useSolution((state) => state.work);
  const hasAnswer = useSolution((state) => state.early !== null);
  const chore = useChores((state) => state.doing);
  const isSlow = useLasting(useSolution(isWorking));
  const isChoreSlow = useLasting(chore !== null);
  if (work.kind === 'failed') {
    return (
      <Notice isAlert action={['Retry', () => void solve()]}>
        The solver stopped: {work.cause}. Your input is kept.
      </Notice>
    );
  }
  if (work.kind === 'cancelled') return <Notice action={['Start again', () => void solve()]}>Cancelled.</Notice>;
  if (!isSlow && !isChoreSlow) return null;
  const solving =
    work.kind === 'arranging' ? 'Laying out the map' : hasAnswer ? 'Planning the days' : 'Reading the city';
  const doing = (isSlow ? solving : chore) ?? '';
  return (
    <Notice action={['Cancel', isSlow ? cancelWork : cancelChores]}>
      {doing}… <progress aria-label={doing} value={work.kind === 'arranging' ? work.share : undefined} />
    </Notice>
  );
}

function Offers(): ReactNode {
  const visit = useCity((state) => state.visit?.kind);
  const mode = useView((view) => view.mode.kind);
  const isPresenting = useView((view) => view.presenting);
  const hasUpdate = useUpdates((state) => state.ready);
  const isUnsaved = useSaving((state) => state.status === 'failed');
  if (isPresenting) return null;
  return (
    <>
      {hasUpdate && !isUnsaved && (
        <Notice
          action={['Update', () => void saved().then(applyUpdate)]}
          dismiss={() => useUpdates.setState({ ready: false })}
        >
          A new version is ready. Your work is saved.
        </Notice>
      )}
      {(visit === 'link' || visit === 'puzzle') && mode === 'watch' && (
        <Notice action={['Back to my city', goHome]}>{visit === 'link' ? 'A shared city' : 'A practice city'}</Notice>
      )}
    </>
  );
}

/** An embedded page has no input panel to hold a refusal. */
function EmbeddedProblem(): ReactNode {
  const problem = useSolution((state) => state.problem);
  const cause = problem?.kind === 'refused' ? problem.cause : 'it holds several cities';
  return problem && <Notice isAlert>The linked city cannot be shown: {cause}.</Notice>;
}
