import type { Call, Message, ReportOf, RequestOf, ResultOf, Task } from './protocol';

/**
 * How long an unwanted job may run on before its worker is terminated. A new worker is slow to start, so wait a little.
 */
const GRACE_MS = 150;

interface Job extends Call {
  readonly report: (value: never) => void;
  readonly resolve: (value: never) => void;
  readonly reject: (error: Error) => void;
}

/** Runs tasks on one worker, one at a time. A new request supersedes the previous request. */
export class WorkerClient {
  private worker: Worker | null = null;
  /**
   * `running` is in the worker, and `wanted` is the newest request. They differ while a superseded job is finishing.
   */
  private running: Job | null = null;
  private wanted: Job | null = null;
  private graceTimer?: ReturnType<typeof setTimeout>;

  /** Resolves to null if a newer request or `cancel` supersedes this request, and rejects if the worker fails. */
  run<T extends Task>(
    task: T,
    request: RequestOf<T>,
    report: (value: ReportOf<T>) => void = () => {},
  ): Promise<ResultOf<T> | null> {
    return new Promise((resolve, reject) => this.want({ task, request, report, resolve, reject }));
  }

  cancel(): void {
    this.want(null);
  }

  private want(job: Job | null): void {
    this.wanted?.resolve(null as never);
    this.wanted = job;
    if (!this.running) this.advance();
    else this.graceTimer ??= setTimeout(() => this.restart(), GRACE_MS);
  }

  private advance(): void {
    clearTimeout(this.graceTimer);
    this.graceTimer = undefined;
    this.running = this.wanted;
    if (!this.running) return;
    try {
      this.worker ??= this.start();
      const { task, request } = this.running;
      this.worker.postMessage({ task, request } satisfies Call, request instanceof Uint8Array ? [request.buffer] : []);
    } catch {
      this.fail('it could not be started');
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Message>) => worker === this.worker && this.receive(data);
    worker.onmessageerror = () => worker === this.worker && this.fail('its reply was lost');
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.fail(event.message ? 'it crashed' : 'it could not be loaded');
    };
    return worker;
  }

  private receive(reply: Message): void {
    const job = this.running === this.wanted ? this.wanted : null;
    if (reply.kind === 'failure') return this.fail(reply.cause);
    if (reply.kind === 'report') return job?.report(reply.value as never);
    job?.resolve(reply.value as never);
    if (job) this.wanted = null;
    this.advance();
  }

  private fail(cause: string): void {
    if (this.running === this.wanted) {
      this.wanted?.reject(new Error(cause));
      this.wanted = null;
    }
    this.restart();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = null;
    this.advance();
  }
}
