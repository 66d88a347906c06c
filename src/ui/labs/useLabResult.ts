import { useEffect, useState } from 'react';
import { labChore } from '../../store/chores';
import type { RequestOf, ResultOf, Task } from '../../workers/protocol';

/** A worker's result for a request; null until it comes, and when there is no request. */
export function useLabResult<T extends Task>(doing: string, task: T, request: RequestOf<T> | null): ResultOf<T> | null {
  const [latest, setLatest] = useState<{ request: RequestOf<T>; result: ResultOf<T> } | null>(null);
  useEffect(() => {
    if (request) labChore(doing, task, request, (result) => setLatest({ request, result }));
  }, [doing, task, request]);
  return latest && latest.request === request ? latest.result : null;
}
