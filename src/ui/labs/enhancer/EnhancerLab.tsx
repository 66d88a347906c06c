import { type ReactNode, useMemo, useState } from 'react';
import { NONE, pipeCount } from '../../../city/city';
import { MAX_COST } from '../../../city/limits';
import { count, num, pipeName } from '../../../city/words';
import { type Answer, type EnhancerTrial, dearestPipe, decideFrom, inTree } from '../../../solver';
import { endGesture } from '../../../store/city';
import { setStrength } from '../../../store/input';
import { useSolution } from '../../../store/solution';
import { pipeWithCost } from '../../../story/explain';
import { finalPicture } from '../../../story/frame';
import { planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../../teach/feedback';
import Chart from '../../kit/Chart';
import { NumberField } from '../../kit/NumberField';
import { pipeAlias } from '../../timeline/pipeAlias';
import { useOverlay } from '../../map/usePicture';
import { FeedbackNote } from '../FeedbackNote';
import { LabFrame } from '../LabFrame';
import { useLabResult } from '../useLabResult';
import './enhancer.css';

export default function EnhancerLab({ story }: { readonly story: Story }): ReactNode {
  return (
    <LabFrame title="Enhancer">
      {pipeCount(story.city) > 0 ? <Explorer story={story} /> : <p>This city has no pipe to enhance.</p>}
    </LabFrame>
  );
}

function Explorer({ story }: { readonly story: Story }): ReactNode {
  const { city, trace, decision } = story;
  const { possibleRescue } = decision;
  // The slider and the charts run ahead of the solver, which catches up with the last value.
  const [ahead, setAhead] = useState<number | null>(null);
  if (ahead === city.strength) setAhead(null);
  const strength = ahead ?? city.strength;
  const { answer } = decideFrom({ ...city, strength }, trace, possibleRescue);

  const isStale = useSolution((state) => state.problem !== null);
  const [chosen, choose] = useState(NONE);
  const pipe = chosen < pipeCount(city) ? chosen : NONE;
  const tried = useLabResult(
    'Trying that pipe',
    'tryEnhancer',
    useMemo(() => (pipe === NONE ? null : { city, pipe }), [city, pipe]),
  );
  const picture = useMemo(() => {
    if (!tried) return finalPicture(story);
    return { ...planPicture(story.city, undefined, (other) => inTree(tried.trace, other)), enhanced: pipe };
  }, [story, pipe, tried]);
  useOverlay(picture, choose);

  const dearest = city.cost[dearestPipe(trace)];
  const threshold = possibleRescue && city.cost[possibleRescue.pipe];
  const most = Math.min(MAX_COST, Math.ceil(1.25 * (threshold ?? dearest)) + 1);
  const x = Math.min(strength, most);
  const [top, bottom, days] = [trace.treeCost, trace.treeCost - dearest, trace.newPipes];
  const mark = threshold === null ? null : { x: threshold, label: 'rescue' };
  const rescueNote =
    threshold === null
      ? 'No D brings a rescue here, so the days never change.'
      : `From D = ${num(threshold)} a rescue saves one day.`;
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
          onChange={({ target }) => (setAhead(target.valueAsNumber), setStrength(target.valueAsNumber))}
          onBlur={() => (setAhead(null), endGesture())}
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
        height={96}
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
        The saving stops growing at D = {num(dearest)}, where the tree’s dearest pipe is free. {rescueNote}
      </p>
      <div className="row try-pipe">
        <label className="grow" htmlFor="tried-pipe">
          <b>Try another pipe:</b> choose it on the map, or type its number or its ends
        </label>
        <NumberField
          id="tried-pipe"
          alias={pipeAlias(city)}
          value={Math.max(0, pipe === NONE ? decision.enhancement.pipe : pipe) + 1}
          min={1}
          max={pipeCount(city)}
          onValue={(number) => choose(number - 1)}
        />
      </div>
      <FeedbackNote feedback={tried && verdictOn(tried, decision.answer, pipeWithCost(city, pipe))} />
      {pipe !== NONE && decision.enhancement.pipe !== NONE && (
        <button className="button outlined" onClick={() => choose(NONE)}>
          Show the best choice, {pipeName(city, decision.enhancement.pipe)}
        </button>
      )}
    </>
  );
}

function verdictOn({ finalCost, days }: EnhancerTrial, best: Answer, name: string): Feedback {
  const text = `With the enhancer on ${name}, the best plan costs ${num(finalCost)} and takes ${count(days, 'day')}.`;
  if (finalCost > best.finalCost) return wrong(text, `Dearer by ${num(finalCost - best.finalCost)}.`);
  return days > best.days ? wrong(text, 'As cheap, but slower.') : right(text, 'A best choice.');
}
