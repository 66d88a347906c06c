import { doubtsOf } from '../read/choices';
import type { ChoiceKey, Choices, Setting } from '../read/reading';
import type { Proposal } from '../workers/tasks/propose';
import type { Job } from './jobs';
import { modeOf } from './modes';
import type { ReadAs } from './modes/progress';
import { setProgress } from './place';
import { resultOf, solutionOf } from './result';
import { type State, now, openDoc } from './state';
import { setView, useView } from './view';

// The Read as… dialog. Its choices are tried in the worker, and reach the text only when the user confirms them.

/**
 * For each key, the other choices that stay valid when it changes. Changing a key that is not listed keeps all the
 * others.
 */
const OUTLASTING: Partial<Record<ChoiceKey, readonly ChoiceKey[]>> = {
  encoding: ['form'],
  form: ['encoding'],
  graph: ['encoding', 'form'],
};

export const openReadAs = (): void => setProgress({ readAs: { asked: null, proposal: null, isPending: true } });

export const closeReadAs = (): void => setProgress({ readAs: null });

/** The user's choices so far, with the likely answer to each open question. */
export const choicesOf = ({ asked, proposal, isPending }: ReadAs): Choices =>
  (isPending ? asked : proposal?.choices) ?? {};

export function chooseReading(key: ChoiceKey, value: string): void {
  const { readAs } = now().place.progress;
  if (!readAs) return;
  const kept = Object.entries(choicesOf(readAs)).filter(
    ([other]) => OUTLASTING[key]?.some((each) => each === other) ?? true,
  );
  setProgress({ readAs: { ...readAs, asked: { ...Object.fromEntries(kept), [key]: value }, isPending: true } });
}

/**
 * Keeps earlier settings in the dialog, so that a choice can be changed after it has settled a doubt or led to a
 * refusal.
 */
function withEarlier(proposal: Proposal, earlier: Proposal | null): Proposal {
  const keep = (old: readonly Setting[] = [], fresh: readonly Setting[]): Setting[] => [
    ...old.filter(({ key }) => key in proposal.choices && !fresh.some((setting) => setting.key === key)),
    ...fresh,
  ];
  return {
    ...proposal,
    questions: keep(earlier?.questions, proposal.questions),
    settings: keep(earlier?.settings, proposal.settings),
  };
}

export function proposalJob(state: State): Job<'propose'> | null {
  const { readAs } = state.place.progress;
  if (!readAs?.isPending) return null;
  const { source } = openDoc(state);
  return {
    task: 'propose',
    about: [source, readAs],
    doing: () => 'Reading the text',
    request: () => ({ source, choices: readAs.asked }),
    onDone: (proposal) =>
      setProgress({ readAs: { ...readAs, proposal: withEarlier(proposal, readAs.proposal), isPending: false } }),
  };
}

/** To be called when a whole text has been pasted, dropped or opened. Typing never leads to the dialog. */
export function allowAsking(): void {
  setProgress({ mayAsk: true });
  askIfInDoubt();
}

/** Opens the dialog on a text that has just come and is in doubt, unless the user is busy with something else. */
export function askIfInDoubt(): void {
  const state = now();
  const result = resultOf(state);
  if (!state.place.progress.mayAsk || result.kind === 'solving') return;
  setProgress({ mayAsk: false });
  const outcome = result.kind === 'refused' ? result.problem : solutionOf(state);
  const isBusy = modeOf(state).press === 'draw' || useView.getState().dialog !== null;
  if (isBusy || doubtsOf(outcome).length === 0) return;
  // The question stays in the input panel if the dialog is dismissed.
  setView({ inputFolded: false, tab: 'input' });
  openReadAs();
}
