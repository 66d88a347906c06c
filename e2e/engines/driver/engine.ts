import type { Environment } from './programs';

/** The WebDriver commands in use. Their parameters and results are the W3C's in both browsers. */
export type Command = 'navigate' | 'execute' | 'actions' | 'sendKeys' | 'print';

/** One run of a browser. */
export interface Session {
  readonly version: string;
  send(command: Command, parameters?: Record<string, unknown>): Promise<unknown>;
  /** Resolves once all of the browser's processes have gone. */
  quit(): Promise<void>;
}

export interface Launch {
  /** Holds all that outlasts a restart. */
  readonly profile: string;
  readonly downloads: string;
  readonly isPrivate: boolean;
  readonly env: Environment;
}

export interface Engine {
  install(): void;
  launch(options: Launch): Promise<Session>;
}
