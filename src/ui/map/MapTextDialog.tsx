import { type ReactNode, useState } from 'react';
import { indices, pipeCount } from '../../city/city';
import { capital, count, num, termsOf, unmarked } from '../../city/words';
import { pictureOf } from '../../store/playback';
import { now } from '../../store/state';
import { closeDialog } from '../../store/view';
import { describeBuilding, describePipe } from '../../story/details';
import { loopName } from '../../story/explanation';
import { Dialog } from '../kit/Dialog';
import '../kit/dialogs.css';

const PAGE = 200;

/** Everything that the map shows now, as text for a screen reader. */
export function MapTextDialog(): ReactNode {
  const [picture] = useState(() => pictureOf(now()));
  if (!picture)
    return (
      <Dialog close={closeDialog} title="The map as text">
        There is no map yet.
      </Dialog>
    );
  const { city, spotlight, loop } = picture;
  const terms = termsOf(city);
  return (
    <Dialog close={closeDialog} title="The map as text" wide>
      <p>
        {count(city.buildings, terms.building)} and {count(pipeCount(city), terms.pipe)}.
        {spotlight >= 0 && ` This step is about: ${describePipe(picture, spotlight)}.`}
        {loop && ` It closes ${unmarked(loopName(city, loop))}.`}
      </p>
      <div className="help-columns">
        <Pages name={terms.pipes} total={pipeCount(city)} describe={(pipe) => describePipe(picture, pipe)} />
        <Pages
          name={terms.buildings}
          total={city.buildings}
          describe={(building) => describeBuilding(picture, building)}
        />
      </div>
    </Dialog>
  );
}

/** The list is paged, because a screen reader cannot read through a virtualised list. */
function Pages({
  name,
  total,
  describe,
}: {
  name: string;
  total: number;
  describe: (index: number) => string;
}): ReactNode {
  const [first, setFirst] = useState(0);
  const shown = Math.min(PAGE, total - first);
  return (
    <div className="stack">
      <div className="row">
        <h3 className="grow">
          {capital(name)} {total > PAGE && `${num(first + 1)} to ${num(first + shown)}`}
        </h3>
        {total > PAGE && (
          <button className="button outlined" onClick={() => setFirst(first + PAGE < total ? first + PAGE : 0)}>
            More {name}
          </button>
        )}
      </div>
      <ul className="map-text" aria-label={capital(name)} tabIndex={0}>
        {Array.from(indices(shown), (offset) => (
          <li key={offset}>{describe(first + offset)}</li>
        ))}
      </ul>
    </div>
  );
}
