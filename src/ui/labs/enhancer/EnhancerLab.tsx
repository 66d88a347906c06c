import type { ReactNode } from 'react';
import { NONE, pipeCount } from '../../../city/city';
import { MAX_COST } from '../../../city/limits';
import { count, num, pipeName } from '../../../city/words';
import { costliestPipe, decideFrom } from '../../../solver';
import { setStrength } from '../../../store/input';
import { trialOf } from '../../../store/modes/enhancer';
import { toast } from '../../../store/notices';
import { choosePipe } from '../../../store/playback';
import { isBusy } from '../../../store/queue';
import { shownOf } from '../../../store/result';
import { useApp } from '../../../store/state';
import { endGesture } from '../../../store/work';
import type { Story } from '../../../story/story';
import { trialFeedback } from '../../../teach/practice/feedbackWords';
import { Field } from '../../kit/Field';
import { pipeNotation } from '../../map/notations';
import { FeedbackNote } from '../FeedbackNote';
import { LabFrame, type PanelProps } from '../LabFrame';
import { Chart } from '../../kit/Chart';
import './enhancer.css';

export function EnhancerLab({ context }: PanelProps): ReactNode {
  const { story } = context;
  return (
    <LabFrame title="Enhancer">
      {story && pipeCount(story.city) > 0 ? (
        <Explorer context={context} story={story} />
      ) : (
        <p>This city has no pipe to enhance.</p>
      )}
    </LabFrame>
  );
}

function Explorer({ context, story }: PanelProps & { readonly story: Story }): ReactNode {
  const { city, trace, decision } = story;
  const { possibleRescue } = decision;
  // While the worker is busy, the slider and charts use the latest slider value, so that they respond at once.
  const isCatchingUp = useApp(isBusy);
  const strength = (isCatchingUp ? context.progress.enhancer.strength : null) ?? city.strength;
  const { answer } = decideFrom({ ...city, strength }, trace, possibleRescue);

  const isStale = useApp((state) => shownOf(state).age === 'stale');
  const pipe = context.progress.enhancer.triedPipe;
  const tried = trialOf(context);

  const dearest = city.cost[costliestPipe(trace)];
  const threshold = possibleRescue && city.cost[possibleRescue.pipe];
  const most = Math.min(MAX_COST, Math.ceil(1.25 * (threshold ?? dearest)) + 1);
  const x = Math.min(strength, most);
  const top = trace.treeCost;
  const bottom = top - dearest;
  const days = trace.newPipes;
  const mark = threshold === null ? null : { x: threshold, label: 'rescue' };
  const rescueNote =
    threshold === null
      ? 'Here the number of days is the same for every D.'
      : `At D = ${num(threshold)} or more, an old pipe becomes free and replaces a new one. This rescue saves one day.`;
  return (
    <>
      <label className="strength-slider">
        <span className="row">
          <b className="grow">D = {num(strength)}</b>
          <span>
            {num(answer.finalCost)} a month, {count(answer.days, 'day')}
          </span>
        </span>
        <input
          type="range"
          aria-label="Enhancer strength D"
          disabled={isStale}
          min={0}
          max={most}
          step={1}
          value={x}
          onChange={({ target }) => setStrength(target.valueAsNumber)}
          onBlur={endGesture}
        />
      </label>
      <Chart
        title="Cheapest cost"
        summary={`The cost falls from ${num(top)} to ${num(bottom)} as D grows to ${num(dearest)}.`}
        points={[
          [0, top],
          [dearest, bottom],
          [most, bottom],
        ]}
        current={[x, answer.finalCost]}
        xName="D ="

        mark={mark}
      />
      <Chart
        title="Days"
        summary={rescueNote}
        points={
          threshold === null
            ? [
                [0, days],
                [most, days],
              ]
            : [
                [0, days],
                [threshold, days],
                [threshold, days - 1],
                [most, days - 1],
              ]
        }
        current={[x, answer.days]}
        xName="D ="
        height={68}
        mark={mark}
      />
      <p>
        The saving stops growing at D = {num(dearest)}, which makes the tree’s most expensive pipe free. {rescueNote}
      </p>
      <div className="row try-pipe">
        <label className="grow" htmlFor="tried-pipe">
          <b>Try another pipe:</b> choose it on the map, or type its ends
        </label>
        <Field
          id="tried-pipe"
          notation={{ ...pipeNotation(city), write: (pipe) => pipeName(city, pipe) }}
          value={Math.max(0, pipe === NONE ? decision.enhancement.pipe : pipe)}
          onValue={choosePipe}
          revert={() => choosePipe(NONE)}
          onRefusal={toast}
        />
      </div>
      <FeedbackNote feedback={tried && trialFeedback(tried, city, pipe, decision.answer)} />
      {pipe !== NONE && decision.enhancement.pipe !== NONE && (
        <button className="button outlined" onClick={() => choosePipe(NONE)}>
          Show the best choice, {pipeName(city, decision.enhancement.pipe)}
        </button>
      )}
    </>
  );
}
