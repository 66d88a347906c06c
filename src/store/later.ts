import { raise } from './notices';

/** Code that the first screen does not need. */
export interface Later<Module> {
  /** Null until it has loaded. */
  readonly loaded: () => Module | null;
  /** Runs something with it: at once if it has loaded, and otherwise when it has. Says whether it could. */
  readonly run: (work?: (module: Module) => unknown) => Promise<boolean>;
}

export function later<Module>(what: string, load: () => Promise<Module>): Later<Module> {
  let module: Module | null = null;
  // One promise for all who wait, so that presses and keys are served in the order that they came.
  let loading: Promise<Module | null> | null = null;
  return {
    loaded: () => module,
    async run(work) {
      module ??= await (loading ??= load().catch(() => (loading = null)));
      if (module) await work?.(module);
      else raise(`${what} could not be loaded. Check the connection, then reload the page.`);
      return module !== null;
    },
  };
}
