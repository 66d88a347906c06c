import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import type { SetAside } from '../../store/saving/database';
import {
  type NamedCity,
  type StoredCities,
  add,
  askToKeep,
  isKept,
  readMyCities,
  remove,
  rename,
  saveAs,
} from '../../store/saving/named';
import { sourceIn } from '../../store/saving/record';
import { shownTerms } from '../../store/result';
import { now, useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import { replaceCity } from '../../store/work';
import { Dialog } from '../kit/Dialog';
import { download } from '../kit/download';
import { formatTime } from '../kit/formatTime';
import { Backups } from './Backups';
import '../kit/dialogs.css';

const LONGEST_NAME = 80;

function nameIn(event: SubmitEvent<HTMLFormElement>): string {
  event.preventDefault();
  return String(new FormData(event.currentTarget).get('name')).trim() || `Untitled ${shownTerms(now()).city}`;
}

export function SavedDialog(): ReactNode {
  const [stored, setStored] = useState<StoredCities | null>(null);
  const [hasFailed, setFailed] = useState(false);
  const [deleted, setDeleted] = useState<NamedCity | null>(null);
  const [kept, setKept] = useState(false);
  const terms = useApp(shownTerms);
  useEffect(() => void isKept().then(setKept), []);
  /** Waits for a change to storage and reloads the list. Resolves to false if either fails. */
  async function reloadAfter(change: Promise<unknown>): Promise<boolean> {
    try {
      await change;
      setStored(await readMyCities());
      setFailed(false);
      return true;
    } catch {
      setFailed(true);
      return false;
    }
  }
  useEffect(() => void readMyCities().then(setStored, () => setFailed(true)), []);

  return (
    <Dialog close={closeDialog} title={`My ${terms.cities}`}>
      <form
        className="row"
        onSubmit={(event) => {
          const form = event.currentTarget;
          void askToKeep().then(setKept);
          void reloadAfter(saveAs(nameIn(event))).then((isSaved) => isSaved && form.reset());
        }}
      >
        <input
          className="field grow"
          name="name"
          aria-label={`Name for this ${terms.city}`}
          placeholder={`Name for this ${terms.city}`}
          maxLength={LONGEST_NAME}
          autoComplete="off"
          data-autofocus
        />
        <button className="button primary">Save</button>
      </form>
      {hasFailed && (
        <p className="callout bad" role="alert">
          <strong>Not saved.</strong> This browser’s storage is full or blocked.
        </p>
      )}
      {stored?.cities.length === 0 && (
        <p className="note">{`What you save is kept in this browser, with its ${terms.buildings} in place.`}</p>
      )}
      <ul className="shelf">
        {stored?.cities.map((city) => (
          <Entry
            key={city.key}
            city={city}
            rename={(name) => reloadAfter(rename(city, name))}
            remove={() => reloadAfter(remove(city)).then((isGone) => isGone && setDeleted(city))}
          />
        ))}
      </ul>
      {deleted && (
        <p className="callout row">
          <span className="grow">
            Deleted “<span translate="no">{deleted.name}</span>”.
          </span>
          <button
            className="button outlined"
            autoFocus
            onClick={() => reloadAfter(rename(deleted, deleted.name)).then((isBack) => isBack && setDeleted(null))}
          >
            Put it back
          </button>
        </p>
      )}
      {stored?.aside.map((item, index) => (
        <AsideEntry key={index} item={item} />
      ))}
      {stored && <Backups cities={stored.cities} isKept={kept} restore={(records) => reloadAfter(add(records))} />}
    </Dialog>
  );
}

interface EntryProps {
  readonly city: NamedCity;
  readonly rename: (name: string) => unknown;
  readonly remove: () => unknown;
}

function Entry({ city, rename, remove }: EntryProps): ReactNode {
  const [isRenaming, setRenaming] = useState(false);
  const { name, positions, savedAt } = city;
  if (isRenaming) {
    return (
      <li>
        <form className="row grow" onSubmit={(event) => rename(nameIn(event))}>
          <input
            className="field grow"
            name="name"
            aria-label="New name"
            defaultValue={name}
            maxLength={LONGEST_NAME}
            autoFocus
          />
          <button className="button outlined">Rename</button>
        </form>
      </li>
    );
  }
  return (
    <li>
      <button
        className="shelf-open grow"
        onClick={() => {
          closeDialog();
          replaceCity(sourceIn(city), positions, name);
        }}
      >
        <span className="unseen">Open </span>
        <b translate="no">{name}</b> <span className="note">{formatTime(savedAt)}</span>
      </button>
      <button className="button icon" aria-label={`Rename ${name}`} title="Rename" onClick={() => setRenaming(true)}>
        <Pencil />
      </button>
      <button className="button icon" aria-label={`Delete ${name}`} title="Delete" onClick={remove}>
        <Trash2 />
      </button>
    </li>
  );
}

/** A stored record that could not be loaded. Downloads its city's text if that survives, or else the raw record. */
function AsideEntry({ item: { flaw, foundAt, stored } }: { readonly item: SetAside }): ReactNode {
  const { source } = Object(stored);
  const save = (): void =>
    typeof source === 'string' || source instanceof Blob || source instanceof Uint8Array
      ? download('set-aside.in', source as BlobPart)
      : download('set-aside.json', JSON.stringify(stored));
  return (
    <p className="callout row">
      <span className="grow">
        Set aside on {formatTime(foundAt)}: {flaw === 'newer' ? 'work from a newer Watermoo' : 'damaged work'}.
      </span>
      <button className="button outlined" onClick={save}>
        Download
      </button>
    </p>
  );
}
