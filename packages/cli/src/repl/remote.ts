import { type ChildProcess, fork } from 'node:child_process';
import type { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { Statement } from '../input.js';
import { clearProgressBar } from '../progress.js';
import { INTERRUPT_PIPE } from './interrupts.js';
import type { SavedVariable } from './saved.js';

/** The worker answers each statement, and not the variables. */
export type Request =
  { statement: Statement; earlierInterrupts: number } | { variables: readonly SavedVariable[] };
export type Reply = { variable?: SavedVariable; wasStopped?: boolean };

/**
 * A session in a process of its own, so that the prompt outlives one that runs out of memory. The variables are kept
 * here too, so that a new process can go on where the last one ended.
 */
export class RemoteSession {
  private readonly variables: SavedVariable[] = [];
  private worker: ChildProcess;
  private finish?: (reply: Reply) => void;
  /** Those sent to this worker: in all, and before the statement that is running. */
  private interrupts = 0;
  private earlierInterrupts = 0;

  constructor(private readonly argv: readonly string[]) {
    this.worker = this.start();
  }

  names(): string[] {
    return this.variables.map(({ name }) => name);
  }

  /** Returns whether an interrupt stopped it. */
  async run(statement: Statement): Promise<boolean> {
    const earlierInterrupts = (this.earlierInterrupts = this.interrupts);
    const { variable, wasStopped = false } = await new Promise<Reply>((resolve) => {
      this.finish = resolve;
      this.worker.send({ statement, earlierInterrupts } satisfies Request);
    });
    this.finish = undefined;
    if (variable) this.variables.push(variable);
    return wasStopped;
  }

  /** Stops the statement that is running, and says whether there was one. A second call for it ends the process. */
  interrupt(): boolean {
    if (!this.finish) return false;
    if (this.interrupts++ > this.earlierInterrupts) this.restart({ wasStopped: true });
    else (this.worker.stdio[INTERRUPT_PIPE] as Writable).write('!');
    return true;
  }

  close(): void {
    this.worker.removeAllListeners('message').removeAllListeners('exit').kill('SIGKILL');
  }

  private restart(reply: Reply): void {
    this.close();
    this.worker = this.start();
    this.interrupts = this.earlierInterrupts = 0;
    this.finish?.(reply);
  }

  private start(): ChildProcess {
    const worker = fork(fileURLToPath(new URL('worker.js', import.meta.url)), this.argv, {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'],
      serialization: 'advanced',
    });
    worker.on('message', (reply: Reply) => this.finish?.(reply));
    // The system may end a worker that takes too much memory. One that ends while idle is noticed by the next send.
    const lost = (): void => {
      if (worker !== this.worker || !this.finish) return;
      this.restart({});
      clearProgressBar();
      console.error('chert: the computation ended without a result. The variables are kept.');
    };
    worker.on('exit', lost).on('error', lost);
    worker.stdio[INTERRUPT_PIPE]!.on('error', lost);
    worker.send({ variables: this.variables } satisfies Request);
    return worker;
  }
}
