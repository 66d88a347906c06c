import type { Choices, PlainReading, Refusal } from '../reading';
import type { Form } from './form';
import { PLAIN_REPAIR } from './plainRepairs';
import { cleaned, cleanedHead } from './tidy';

interface Marked extends Pick<Form, 'id' | 'name'> {
  /** Found near the start of every text of this form, and of no other. */
  readonly mark: RegExp;
  readonly read: (text: string, choices: Choices) => PlainReading | Refusal | Promise<PlainReading | Refusal>;
  /** The same text without the directions of its edges. */
  readonly undirected?: (text: string) => string;
}

/** Makes the form for a file format that names itself near its start, so that nothing has to be guessed. */
export function markedForm({ id, name, mark, read, undirected }: Marked): Form {
  const isMarked = (text: string): boolean => mark.test(cleanedHead(text));
  return {
    id,
    name,
    read: async (text, choices) =>
      isMarked(text) ? { claim: 'marked', reading: await read(cleaned(text), choices) } : null,
    repair: (text, repair) =>
      repair === PLAIN_REPAIR.undirected.id && undirected && isMarked(text) ? undirected(text) : null,
  };
}
