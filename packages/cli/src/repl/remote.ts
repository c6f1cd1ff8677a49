import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Statement } from '../input.js';
import type { SavedVariable } from './saved.js';

/** The worker answers each statement, and not the variables. */
export type Request = { statement: Statement } | { variables: readonly SavedVariable[] };
export type Reply = { variable?: SavedVariable };

/**
 * A session in a process of its own, since nothing but ending its process stops a native kernel. The variables are
 * kept here too, so that a new process can go on where the last one was stopped.
 */
export class RemoteSession {
  private readonly variables: SavedVariable[] = [];
  private worker: ChildProcess;
  private finish?: (reply: Reply) => void;

  constructor(private readonly argv: readonly string[]) {
    this.worker = this.start();
  }

  names(): string[] {
    return this.variables.map(({ name }) => name);
  }

  async run(statement: Statement): Promise<void> {
    const { variable } = await new Promise<Reply>((resolve) => {
      this.finish = resolve;
      this.worker.send({ statement } satisfies Request);
    });
    this.finish = undefined;
    if (variable) this.variables.push(variable);
  }

  /** Stops the statement that is running, and says whether there was one. */
  interrupt(): boolean {
    if (!this.finish) return false;
    this.close();
    this.worker = this.start();
    this.finish({});
    return true;
  }

  close(): void {
    this.worker.removeAllListeners('message').removeAllListeners('exit').kill('SIGKILL');
  }

  private start(): ChildProcess {
    const worker = fork(fileURLToPath(new URL('worker.js', import.meta.url)), this.argv, {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      serialization: 'advanced',
    });
    worker.on('message', (reply: Reply) => this.finish?.(reply));
    // The system may end a worker that takes too much memory. One that ends while idle is noticed by the next send.
    const lost = (): void => {
      if (worker === this.worker && this.interrupt())
        console.error('chert: the computation ended without a result. The variables are kept.');
    };
    worker.on('exit', lost).on('error', lost);
    worker.send({ variables: this.variables } satisfies Request);
    return worker;
  }
}
