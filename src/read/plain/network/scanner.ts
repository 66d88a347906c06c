import { NESTING } from '../../../city/limits';
import { lineCounter, quoted } from '../../text/lines';
import { FormatError, type Network } from './network';

/** Moves forwards through a text by patterns, which must have the sticky flag, and knows which line it is on. */
export class Scanner {
  readonly text: string;
  at = 0;
  private readonly language: string;
  private readonly skipped: RegExp;
  private readonly lineAt: (offset: number) => number;

  /** `skipped` matches a run of spaces or one comment. */
  constructor(text: string, language: string, skipped: RegExp) {
    this.text = text;
    this.language = language;
    this.skipped = skipped;
    this.lineAt = lineCounter(text);
  }

  /** Skips spaces and comments. */
  skip(): void {
    for (this.skipped.lastIndex = this.at; this.skipped.test(this.text);) this.at = this.skipped.lastIndex;
  }

  /** The line of whatever comes next. */
  line(): number {
    this.skip();
    return this.lineAt(this.at);
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    this.skip();
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  /** Moves on to the next match of a global pattern, if there is one. */
  seek(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = match.index;
    return match !== null;
  }

  /** The graph that `parse` takes from here, with its place in the text. */
  takeGraph(parse: () => Network): Network {
    const start = this.at;
    return { ...parse(), span: { start, end: this.at } };
  }

  refuse(cause: string): never {
    throw new FormatError(this.line(), cause);
  }

  fail(wanted: string): never {
    const next = this.peek(/.{1,60}/y);
    return this.refuse(
      `${this.language} needs ${wanted} here, but ${next ? `found ${quoted(next[0])}` : 'the text ends'}`,
    );
  }

  checkDepth(depth: number): void {
    if (depth > NESTING) this.refuse(`brackets are nested past the limit of ${NESTING}`);
  }
}
