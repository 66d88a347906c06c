import { Clapperboard } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { count, termsOf } from '../../city/words';
import { fileStem } from '../../store/fileName';
import { contextOf } from '../../store/modes/mode';
import { causeOf } from '../../store/notices';
import { isAnswerHidden, timelineOf } from '../../store/playback';
import { isBusy } from '../../store/queue';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import { wholeLayoutOf } from '../../store/whole';
import type { Timeline } from '../../story/chapter';
import type { Run } from '../../story/run';
import { chapterSpans } from '../../story/timeline';
import { Dialog } from '../kit/Dialog';
import { download } from '../kit/download';
import { type Codec, bestCodec, encode } from './encode';
import { TICKS_A_SECOND, storyboardOf } from './storyboard';
import './film.css';

const WHOLE = 'Whole story';

export function FilmDialog(): ReactNode {
  const state = useApp();
  const run = contextOf(state)?.run;
  const timeline = timelineOf(state);
  // Undefined until the browser has answered.
  const [codec, setCodec] = useState<Codec | null>();
  useEffect(() => void bestCodec().then(setCodec, () => setCodec(null)), []);

  function content(): ReactNode {
    if (!run || !timeline) return 'There is no run to film yet.';
    if (codec !== null) return <FilmForm run={run} timeline={timeline} codec={codec} />;
    return (
      <p className="callout bad" role="alert">
        {isSecureContext
          ? 'This browser cannot encode video. Try a recent Chrome, Edge, Firefox or Safari on a computer.'
          : 'This browser cannot encode video here, because the address does not begin with https.'}
      </p>
    );
  }
  return (
    <Dialog close={closeDialog} title="Film">
      {content()}
    </Dialog>
  );
}

function lengthText(ticks: number): string {
  const seconds = Math.round(ticks / TICKS_A_SECOND);
  return seconds < 100 ? count(seconds, 'second') : `About ${count(Math.round(seconds / 60), 'minute')}`;
}

interface Props {
  readonly run: Run;
  readonly timeline: Timeline;
  readonly codec: Codec | undefined;
}

type Status =
  | { readonly kind: 'choosing' }
  | { readonly kind: 'making'; readonly percent: number }
  | { readonly kind: 'saved'; readonly name: string }
  | { readonly kind: 'failed'; readonly cause: string };

function FilmForm({ run, timeline, codec }: Props): ReactNode {
  const state = useApp();
  const [asked, setPart] = useState(WHOLE);
  const [hasWords, setHasWords] = useState(true);
  const [status, setStatus] = useState<Status>({ kind: 'choosing' });
  const making = useRef<AbortController>(null);
  useEffect(() => () => making.current?.abort(), []);

  const parts = [WHOLE, ...timeline.chapters.map(({ name }) => name)];
  const part = parts.includes(asked) ? asked : WHOLE;
  const storyboard = useMemo(() => {
    const chapters = chapterSpans(timeline).filter(({ name }) => part === WHOLE || name === part);
    return storyboardOf(timeline, chapters, hasWords);
  }, [timeline, part, hasWords]);

  async function save(): Promise<void> {
    if (!codec) return;
    making.current = new AbortController();
    const { signal } = making.current;
    const report = (share: number): void => setStatus({ kind: 'making', percent: Math.floor(100 * share) });
    report(0);
    try {
      const film = { storyboard, run, positions: shownOf(state).positions, whole: wholeLayoutOf(state), hasWords };
      const { content, extension } = await encode(film, codec, { signal, report });
      const stem = fileStem(state) || termsOf(run.city).city;
      const name = `${stem}-${part === WHOLE ? 'film' : part.toLowerCase()}${extension}`;
      download(name, content);
      setStatus({ kind: 'saved', name });
    } catch (error) {
      if (!signal.aborted) setStatus({ kind: 'failed', cause: causeOf(error) });
    }
  }

  function cancel(): void {
    making.current?.abort();
    setStatus({ kind: 'choosing' });
  }

  const isMaking = status.kind === 'making';
  const format =
    codec === 'avc'
      ? 'as an MP4 for slides or a phone'
      : 'as WebM, since this browser cannot make an MP4. Some slide programs and phones do not play it';
  return (
    <>
      <div className="form-grid">
        <label htmlFor="film-part">Chapter</label>
        <select
          id="film-part"
          className="field"
          disabled={isMaking}
          value={part}
          onChange={({ target }) => setPart(target.value)}
        >
          {parts.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <label htmlFor="film-words">Words</label>
        <input
          id="film-words"
          type="checkbox"
          disabled={isMaking}
          checked={hasWords}
          onChange={({ target }) => setHasWords(target.checked)}
        />
      </div>
      <p className="note">
        {codec ? `${lengthText(storyboard.ticks)}, ${format}.` : `${lengthText(storyboard.ticks)}.`}
      </p>
      {(state.place.choices.isHiding || isAnswerHidden(state)) && (
        <p className="callout">Answers are hidden on the screen, but the film shows them.</p>
      )}
      {isMaking && <progress className="film-progress" aria-label="Making the film" max={100} value={status.percent} />}
      {status.kind === 'saved' && <p className="callout good" role="status">{`Saved as ${status.name}.`}</p>}
      {status.kind === 'failed' && (
        <p className="callout bad" role="alert">{`The film could not be made: ${status.cause}`}</p>
      )}
      {/* One button does both, so that the focus stays on it. */}
      <button
        className={isMaking ? 'button outlined' : 'button primary'}
        disabled={!isMaking && (!codec || isBusy(state))}
        onClick={isMaking ? cancel : save}
      >
        {!isMaking && <Clapperboard />}
        {isMaking ? 'Cancel' : 'Save film'}
      </button>
    </>
  );
}
