import { type Graph, isOld, isPlain } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { capital, costText, num, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import { type Frame, type StepQuestion, asCandidates } from '../chapter';
import { explanation, loopName, pipeWithCost } from '../explanation';
import type { PipeState } from '../picture';
import { type Run, groupAt } from '../run';
import { type Story, isOnAfter } from '../story';

// The questions asked before a step while answers are hidden. A question must not reveal the step's verdict.

/** Whether the user can answer by pressing a pipe. Answers go to Practice's graders, which only handle small graphs. */
export const takesAnswers = (graph: Graph): boolean => sizeClassOf(graph) === 'small';

/** The last sentence of a question whose answer is a pipe. */
export const pressIt = (graph: Graph): string => (takesAnswers(graph) ? ' Press it.' : '');

export function askExamine(run: Run, { index: turn }: Frame): StepQuestion {
  const { city, trace, turnOf } = run;
  const { pipes, cheapest, toCost } = termsOf(city);
  const pipe = trace.order[turn];
  const { end } = groupAt(run, turn);
  const text =
    end - turn > 1
      ? `${num(end - turn)} waiting ${pipes} ${toCost} ${costText(city, pipe)}. Which should go first?${pressIt(city)}`
      : `The ${cheapest} still waiting is ${pipeWithCost(city, pipe)}. Is it accepted or rejected?`;
  return {
    ...explanation(end - turn > 1 ? 'A tie: which is next?' : 'Accept or reject?', text),
    marks: asCandidates((other) => turnOf[other] >= turn && turnOf[other] < end),
  };
}

export function askComplete({ city }: Run): StepQuestion {
  const text = isPlain(city) ? 'what is its total weight?' : 'what does it cost, and how many of its pipes are new?';
  return explanation('Is the tree complete?', `If it is, ${text}`);
}

export const askDearest = ({ city, trace }: Story): StepQuestion => ({
  ...explanation(
    'Where does the enhancer go?',
    `It takes up to D = ${num(city.strength)} off one pipe. On which pipe of the tree does it save the most?${pressIt(city)}`,
  ),
  marks: asCandidates((pipe) => inTree(trace, pipe)),
});

export const askCandidate = ({ picture: { city, spotlight } }: Frame): StepQuestion => ({
  ...explanation(
    'Is it a rescue?',
    `${capital(pipeWithCost(city, spotlight))} would be free with the enhancer. Does it join two districts?`,
  ),
  marks: asCandidates((pipe) => pipe === spotlight),
});

export const askDays = (): StepQuestion =>
  explanation(
    'How many days?',
    'A day switches one pipe on and one off. How many lead from today’s plan to the cheapest?',
  );

export function askSwap(story: Story, { index, picture: { city, spotlight, loop } }: Frame): StepQuestion {
  const stateOf = (pipe: number): PipeState => {
    if (pipe === spotlight) return 'filling';
    return isOnAfter(story, pipe, index) ? 'on' : 'off';
  };
  const onLoop = new Set(loop?.pipes);
  return {
    ...explanation(
      `Day ${num(index + 1)}: which goes off?`,
      `${capital(pipeWithCost(city, spotlight))} goes on, and makes ${loopName(city, loop)}. Which old pipe goes off?${pressIt(city)}`,
    ),
    marks: { stateOf, spotlight, loop, ...asCandidates((pipe) => onLoop.has(pipe) && isOld(city, pipe)) },
  };
}
