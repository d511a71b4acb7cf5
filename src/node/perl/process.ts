import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { inPackage } from '../package-root';
import { withTimeout } from '../server/timeout';
import { Channel } from './channel';
import { PERL_FLAGS } from './command';
import { facts } from './facts';
import { Pool } from './pool';
import type { Declaration, Reply } from './protocol';

/** They are forks that share their memory, and most do nothing until others are stuck. */
const WORKERS = 12;
const CONTROL = 3;
const LOAD_SECONDS = 10;
const GRACE_SECONDS = 5;

export interface ProcessSettings {
  root: string;
  handleTimeout: number;
  /** Whether what handles print goes to stderr. It may quote a query. */
  showsOutput: boolean;
}

function killGroup(leader: number | undefined): void {
  try {
    if (leader) process.kill(-leader, 'SIGKILL');
  } catch {
    // Nothing is left of it.
  }
}

/** One run of perl/host.pl: it loads modules, and then keeps a pool of workers. */
export class PerlProcess {
  readonly pool: Pool;
  /** Resolves to the reason, once it has ended. */
  readonly ended: Promise<Error>;
  readonly #child: ChildProcess;
  readonly #control: Channel;
  readonly #settings: ProcessSettings;
  #onReply?: (reply: unknown) => void;

  constructor(settings: ProcessSettings) {
    const { root, handleTimeout } = (this.#settings = settings);
    // Its own process group lets us end all that it starts, even if it could not.
    const child = (this.#child = spawn('perl', [...PERL_FLAGS, inPackage('perl', 'host.pl')], {
      cwd: root,
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', ...Array<'pipe'>(WORKERS).fill('pipe')],
    }));
    const [control, ...workers] = child.stdio.slice(CONTROL) as Socket[];
    this.#control = new Channel(control!, (_id, reply) => this.#onReply?.(reply));
    this.pool = new Pool(workers, handleTimeout, (slot) => this.#control.send(slot));
    (child.stderr as Socket).resume().unref();
    child.unref();
    this.ended = this.#watch();
  }

  /** Rejects if the process has ended or is stuck. */
  load(name: string): Promise<Reply<Declaration>> {
    const reply = new Promise((resolve) => (this.#onReply = resolve));
    this.#control.send({ load: name, seconds: LOAD_SECONDS });
    return this.#waitFor(reply) as Promise<Reply<Declaration>>;
  }

  /** Starts the workers, for some of the packages that have loaded. */
  async serve(packages: string[]): Promise<void> {
    const seconds = Math.ceil(this.#settings.handleTimeout / 1000) + GRACE_SECONDS;
    this.#control.send({ serve: packages, workers: WORKERS, seconds, reuse: facts.slowToBuild });
    await this.#waitFor(this.pool.ready);
    if (this.#settings.showsOutput) this.#child.stderr!.on('data', (text) => process.stderr.write(text));
  }

  /** The host ends its workers and itself when the control channel closes, as it also does if we are killed. */
  async close(): Promise<void> {
    const impatience = setTimeout(() => killGroup(this.#child.pid), 1000);
    this.#control.close();
    await this.ended;
    clearTimeout(impatience);
  }

  async #waitFor(work: Promise<unknown>): Promise<unknown> {
    const unlessEnded = Promise.race([work, this.ended.then((reason) => Promise.reject(reason))]);
    return withTimeout(unlessEnded, (LOAD_SECONDS + GRACE_SECONDS) * 1000, 'loading');
  }

  async #watch(): Promise<Error> {
    const reason = await new Promise<Error>((resolve) => {
      this.#child.once('error', resolve);
      this.#child.once('exit', (code, signal) =>
        resolve(new Error(`Perl ended with ${signal ?? `code ${code}`}.`)),
      );
    });
    for (const leader of [this.#child.pid, ...this.pool.pids]) killGroup(leader);
    this.#control.close();
    this.pool.close(reason);
    return reason;
  }
}
