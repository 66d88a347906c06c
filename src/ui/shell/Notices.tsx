import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { doubtsOf } from '../../read/choices';
import type { Job, Reply } from '../../store/jobs';
import { modeOf } from '../../store/modes';
import { leaveVisit } from '../../store/navigation';
import { inform, raise, useNotices } from '../../store/notices';
import { applyUpdate, useUpdates } from '../../store/outside/updates';
import { cancel, dropRequestedJobs, isRequested, retry, unfinishedJobs } from '../../store/queue';
import { shownOf, shownTerms } from '../../store/result';
import { saved, useSaving } from '../../store/saving/autosave';
import { isEmbedded } from '../../store/saving/local';
import { now, openDoc, useApp } from '../../store/state';
import { openDialog, useView } from '../../store/view';
import { download } from '../kit/download';
import { useDelayedFlag } from '../kit/useDelayedFlag';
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

function showSaved(): void {
  inform(null);
  openDialog('saved');
}

/** Messages over the map: errors, the progress of slow jobs, offers and toasts. */
export function Notices(): ReactNode {
  const { alert, news, toast } = useNotices();
  const isPresenting = useView((view) => view.presenting);
  const isUnsaved = useSaving((state) => state.status === 'failed') && !isPresenting;
  return (
    <div className="notices">
      {alert && (
        <Notice isAlert dismiss={() => raise(null)}>
          {alert}
        </Notice>
      )}
      <Jobs />
      {isEmbedded() ? <EmbeddedProblem /> : <Offers />}
      <div className="notices-live" aria-live="polite">
        {news && (
          <Notice action={['Show', showSaved]} dismiss={() => inform(null)}>
            {news}
          </Notice>
        )}
        {isUnsaved && (
          <Notice action={['Download', () => download('city.in', openDoc(now()).source)]}>
            <b>Not saved.</b> Storage is full or blocked.
          </Notice>
        )}
        {toast && <p className="toast">{toast}</p>}
      </div>
    </div>
  );
}

/** Background jobs share a worker and stop or fail together, so those with the same status share one notice. */
function Jobs(): ReactNode {
  const unfinished = unfinishedJobs(useApp());
  const alike = (reply: Reply): Reply[] =>
    isRequested(reply.job)
      ? [reply]
      : unfinished.filter(({ job, status }) => !isRequested(job) && status.kind === reply.status.kind);
  return unfinished
    .filter((reply) => alike(reply)[0] === reply)
    .map((reply, index, all) => (
      <JobNotice
        key={`${reply.job.task} ${all.slice(0, index).filter(({ job }) => job.task === reply.job.task).length}`}
        {...reply}
        jobs={alike(reply).map(({ job }) => job)}
      />
    ));
}

function JobNotice({ job, status, jobs }: Reply & { readonly jobs: readonly Job[] }): ReactNode {
  const isSlow = useDelayedFlag(status.kind === 'running');
  if (status.kind === 'failed') {
    return (
      <Notice
        isAlert
        action={['Retry', () => jobs.forEach(retry)]}
        dismiss={isRequested(job) ? () => dropRequestedJobs((other) => other === job) : undefined}
      >
        {job.doing()} failed: {status.cause}. Your input is kept.
      </Notice>
    );
  }
  if (status.kind === 'cancelled')
    return <Notice action={['Start again', () => jobs.forEach(retry)]}>Cancelled.</Notice>;
  if (status.kind === 'done' || !isSlow) return null;
  const { report } = status;
  return (
    <Notice action={['Cancel', () => jobs.forEach(cancel)]}>
      {job.doing(report)}…{' '}
      <progress aria-label={job.doing(report)} value={typeof report === 'number' ? report : undefined} />
    </Notice>
  );
}

function Offers(): ReactNode {
  const visit = useApp(({ place }) => place.opened.kind);
  const isFromLesson = useApp(
    ({ place: { opened } }) => opened.kind === 'puzzle' && opened.from.opened.kind === 'lesson',
  );
  const isHome = useApp((state) => modeOf(state).isHome);
  const isPresenting = useView((view) => view.presenting);
  const hasUpdate = useUpdates((state) => state.ready);
  const isUnsaved = useSaving((state) => state.status === 'failed');
  const { city } = useApp(shownTerms);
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
      {(visit === 'link' || visit === 'puzzle') && isHome && (
        <Notice action={[isFromLesson ? 'Back to the lesson' : 'Back to my work', leaveVisit]}>
          {visit === 'link' ? `A shared ${city}` : `A practice ${city}`}
        </Notice>
      )}
    </>
  );
}

/** An embedded page has no input panel, so errors and doubts about the text appear over the map. */
function EmbeddedProblem(): ReactNode {
  const { problem, solution } = useApp(shownOf);
  const reasons = doubtsOf(solution).map(({ doubt }) => doubt?.reason);
  if (!problem && reasons.length > 0) return <Notice>{reasons.join(' ')}</Notice>;
  const cause = problem?.kind === 'refused' ? problem.cause : 'it holds several cities';
  return problem && <Notice isAlert>This link cannot be shown: {cause}.</Notice>;
}
