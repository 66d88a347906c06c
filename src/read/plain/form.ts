import type { Choices, PlainReading, Refusal } from '../reading';

/**
 * How strongly a text belongs to a form. A weaker claim gives way to a stronger one, even to a refusal.
 * - `marked`: the text names its form, as `<graphml>` does.
 * - `sure`: its shape leaves no doubt, as that of a square table with matching headings.
 * - `possible`: it can be read so, and perhaps in other ways too.
 */
export type Claim = 'marked' | 'sure' | 'possible';

export interface Attempt {
  readonly claim: Claim;
  /** A graph that accounts for the whole text, or else where the form stopped and why. */
  readonly reading: PlainReading | Refusal;
  /** Set if the form fits but needs the user's confirmation: one sentence that proposes the form. */
  readonly question?: string;
}

/** One way of writing a graph down. */
export interface Form {
  /** The value of the `form` choice. */
  readonly id: string;
  /** Completes "Read as …". */
  readonly name: string;
  /**
   * Returns null, and must do so quickly, if the text is nothing like this form. If `choices.form` is this form's id,
   * the user has chosen it, so the form reads whatever it can.
   */
  readonly read: (text: string, choices: Choices) => Attempt | null | Promise<Attempt | null>;
  /** The text after a repair that this form's refusal offers; null for any other repair. */
  readonly repair?: (text: string, id: string) => string | null;
}
