/** The message that a learner gets after a move or an answer. `lead` is its bold first sentence. */
export interface Feedback {
  readonly tone: 'good' | 'bad' | 'hint';
  readonly lead: string;
  readonly text: string;
}

export const right = (text: string, lead = 'Right.'): Feedback => ({ tone: 'good', lead, text });
export const wrong = (text: string, lead = 'Not quite.'): Feedback => ({ tone: 'bad', lead, text });
