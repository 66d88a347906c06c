import { type ReactNode, useMemo, useState } from 'react';
import { SMALL } from '../../../city/size';
import { termsOf } from '../../../city/words';
import { LESSON } from '../../../link/fragment';
import { canPractise, exerciseOf } from '../../../store/exercise';
import { methodOf } from '../../../store/method';
import { type Context, contextOf } from '../../../store/modes/mode';
import { placedDoc, shownOf } from '../../../store/result';
import { useApp } from '../../../store/state';
import { unsolvedPicture } from '../../../story/picture';
import { PaperMap } from '../../map/poster/PaperMap';
import { BuildingField } from '../../timeline/BuildingField';
import { AssignmentLink } from './AssignmentLink';
import { LESSON_ASSIGNMENTS, type Assignment, exerciseAssignments } from './assignments';

/** The id of the assignment that best matches what the teacher has on screen. */
function openAssignment(context: Context): string {
  if (context.opened.kind === 'lesson') return LESSON + context.opened.id;
  const exercise = exerciseOf(context);
  return exercise === 'planner' || exercise === 'days' ? exercise : context.choices.algorithm;
}

/** Chooses an exercise on the open graph, or a lesson, and gives its link. */
export function SetHomework(): ReactNode {
  const context = useApp((state) => (shownOf(state).age === 'current' ? contextOf(state) : null));
  const positions = useApp((state) => shownOf(state).positions);
  const source = useApp((state) => placedDoc(state).source);
  const [chosen, choose] = useState(context && openAssignment(context));
  const [start, setStart] = useState(context ? methodOf(context).start : 0);
  const run = context && canPractise(context) ? context.run : null;
  const exercises = useMemo(
    () => (run ? exerciseAssignments(run, { source, positions }, start) : []),
    [run, source, positions, start],
  );
  const assignments = [...exercises, ...LESSON_ASSIGNMENTS];
  const assignment = assignments.find(({ id }) => id === chosen) ?? assignments[0];
  const terms = termsOf(context?.run.city);
  return (
    <div className="set-homework">
      <div className="stack">
        <div className="row">
          <select
            className="field grow"
            aria-label="Task"
            value={assignment.id}
            onChange={({ target }) => choose(target.value)}
          >
            {run && <Options label={`On this ${terms.city}`} assignments={exercises} />}
            <Options label="Lessons" assignments={LESSON_ASSIGNMENTS} />
          </select>
          {run && assignment.needsStart && (
            <label className="row note">
              from
              <BuildingField value={start} city={run.city} onValue={setStart} />
            </label>
          )}
        </div>
        <p>{assignment.about}</p>
        {!run && (
          <p className="note">
            {`To set an exercise, first open a ${terms.city} of up to ${SMALL.buildings} ${terms.buildings} and ${SMALL.pipes} ${terms.pipes}.`}
          </p>
        )}
        <AssignmentLink key={`${assignment.id} ${start}`} assignment={assignment} />
      </div>
      <Preview assignment={assignment} />
    </div>
  );
}

function Options({
  label,
  assignments,
}: {
  readonly label: string;
  readonly assignments: readonly Assignment[];
}): ReactNode {
  return (
    <optgroup label={label}>
      {assignments.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

const MAP_BOX = { left: 40, top: 40, width: 560, height: 280 };

function Preview({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const { run, positions } = useMemo(() => assignment.graph(), [assignment]);
  return (
    <svg className="assignment-map" viewBox="0 0 640 360" role="img" aria-label="The map that is set">
      {positions && (
        <PaperMap adjacency={run.adjacency} picture={unsolvedPicture(run.city)} positions={positions} box={MAP_BOX} />
      )}
    </svg>
  );
}
