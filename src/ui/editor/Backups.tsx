import { Download, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { list, num } from '../../city/words';
import { causeOf } from '../../store/notices';
import { backupOf, readBackup } from '../../store/saving/backup';
import type { CityRecord } from '../../store/saving/record';
import { download } from '../kit/download';
import { FileButton } from '../kit/FileButton';

interface Props {
  readonly cities: readonly CityRecord[];
  /** Whether the browser has granted persistent storage. */
  readonly isKept: boolean;
  /** Resolves to true if the records were stored. */
  readonly restore: (records: readonly CityRecord[]) => Promise<boolean>;
}

/** Says whether the browser may clear the saved cities, and downloads or restores a backup file. */
export function Backups({ cities, isKept, restore }: Props): ReactNode {
  const [message, setMessage] = useState<{ text: string; isFault: boolean } | null>(null);
  const fail = (error: unknown): void => setMessage({ text: `That did not work: ${causeOf(error)}`, isFault: true });

  async function open(file: File): Promise<void> {
    const backup = await readBackup(await file.text(), cities);
    if (typeof backup === 'string') return setMessage({ text: backup, isFault: true });
    const { fresh, known, damaged } = backup;
    if (!(await restore(fresh))) return setMessage(null);
    const counts = [
      `${num(fresh.length)} restored`,
      known > 0 && `${num(known)} here already`,
      damaged > 0 && `${num(damaged)} damaged and left out`,
    ];
    setMessage({ text: `${list(counts.filter((part) => part !== false))}.`, isFault: damaged > 0 });
  }

  return (
    <div className="backups stack">
      {cities.length > 0 && (
        <p className="note">
          {isKept
            ? 'This browser has agreed to keep these until you clear its data.'
            : 'This browser may clear these by itself: Safari does after seven days without a visit. Download a copy to be safe.'}
        </p>
      )}
      <div className="choices">
        <button
          className="button outlined"
          disabled={cities.length === 0}
          onClick={() => backupOf(cities).then((file) => download('my-cities.json', file), fail)}
        >
          <Download /> Download all
        </button>
        <FileButton open={(file) => open(file).catch(fail)}>
          <Upload /> Restore from a file
        </FileButton>
      </div>
      {message && (
        <p className={message.isFault ? 'callout bad' : 'callout good'} role={message.isFault ? 'alert' : 'status'}>
          {message.text}
        </p>
      )}
    </div>
  );
}
