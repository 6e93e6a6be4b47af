// Drives `sopa dap` through the protocol, as an editor does.
import assert from 'node:assert/strict';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { eventually, scratchFolder } from './files';
import { root } from './project';

export type Stopped = DebugProtocol.StoppedEvent['body'];

export interface Setup extends Record<string, unknown> {
  /** The name of the file that the lines are written to. */
  readonly file?: string;
  /** Lines to break on, or whole breakpoints. */
  readonly breakpoints?: readonly (number | DebugProtocol.SourceBreakpoint)[];
  /** What `initialize` says of the client, in place of what VS Code does. */
  readonly client?: object;
  /** Called before `configurationDone`. */
  readonly configure?: (client: Client) => Promise<unknown>;
}

const VS_CODE = { clientID: 'vscode', supportsInvalidatedEvent: true, supportsVariableType: true };
const started: Client[] = [];

/** For `afterEach`. */
export async function stopAdapters(): Promise<void> {
  for (const client of started.splice(0)) {
    client.child.kill('SIGKILL');
    await client.exited;
  }
}

export class Client extends DebugClient {
  readonly child: ChildProcessWithoutNullStreams;
  readonly exited: Promise<unknown[]>;
  readonly events: DebugProtocol.Event[] = [];
  readonly folder: string;
  /** The file that is debugged. */
  readonly path: string;
  /** The stops of the last command. */
  stops: Stopped[] = [];
  private stopsSeen = 0;

  constructor(lines: readonly string[], nodeOptions: readonly string[] = [], file = 'lição 1.disk') {
    super('node', '', 'sopa');
    this.folder = scratchFolder({ [file]: lines.join('\n') });
    this.path = join(this.folder, file);
    this.child = spawn(process.execPath, [...nodeOptions, join(root, 'dist', 'cli.js'), 'dap'], {
      env: { ...process.env, LC_ALL: 'C' },
    });
    this.exited = once(this.child, 'close');
    this.child.stdin.on('error', () => undefined);
    this.connect(this.child.stdout, this.child.stdin);
    started.push(this);
  }

  override emit(name: string, event: DebugProtocol.Event): boolean {
    this.events.push(event);
    return super.emit(name, event);
  }

  /** The response's body. */
  async ask(command: string, args?: unknown) {
    return (await this.send(command, args)).body;
  }

  /** Launches at full speed, in the order in which VS Code does it. */
  async boot({ breakpoints, configure, client = VS_CODE, ...keys }: Setup = {}): Promise<this> {
    await this.ask('initialize', { adapterID: 'sopa', pathFormat: 'path', ...client });
    await this.ask('launch', { disks: [this.path], exec: ['0 0'], speed: 'max', ...keys });
    if (breakpoints) await this.breakAt(...breakpoints);
    await configure?.(this);
    await this.ask('configurationDone');
    return this;
  }

  async breakAt(...lines: NonNullable<Setup['breakpoints']>): Promise<DebugProtocol.Breakpoint[]> {
    const breakpoints = lines.map((line) => (typeof line === 'number' ? { line } : line));
    return (await this.ask('setBreakpoints', { source: { path: this.path }, breakpoints })).breakpoints;
  }

  bodiesOf(name: string) {
    return this.events.filter(({ event }) => event === name).map(({ body }) => body);
  }

  get output(): string {
    return this.bodiesOf('output')
      .map(({ output }) => output)
      .join('');
  }

  /** What programs printed, without the ticks. */
  get prints(): string[] {
    const lines = this.bodiesOf('output').filter(({ category }) => category === 'stdout');
    return lines.flatMap(({ output }) => output.trimEnd().split('\n')).map((line) => line.replace(/^ *\[\d+\] /, ''));
  }

  get status() {
    return this.bodiesOf('sopa/progress').at(-1)?.status;
  }

  /** Waits for the machine's next stop, and gives the one that takes the focus. */
  async stopped(): Promise<Stopped> {
    while (this.bodiesOf('stopped').length === this.stopsSeen) await this.waitForEvent('stopped', 50_000);
    // The other stops of that tick come before the answer to any request.
    await this.ask('threads');
    this.stops = this.bodiesOf('stopped').slice(this.stopsSeen);
    this.stopsSeen += this.stops.length;
    return this.stops[0];
  }

  /** Gives a command that moves the machine, and waits for its stop. */
  async go(command: string, cpu = 0, args = {}): Promise<Stopped> {
    await this.ask(command, { threadId: cpu + 1, ...args });
    return this.stopped();
  }

  async rests(): Promise<void> {
    await eventually('the machine to rest', () => this.status?.activity === 'resting');
  }

  async frames(cpu = 0): Promise<DebugProtocol.StackFrame[]> {
    return (await this.ask('stackTrace', { threadId: cpu + 1 })).stackFrames;
  }

  async line(cpu = 0): Promise<number> {
    return (await this.frames(cpu))[0].line;
  }

  /** Types in the Debug Console. */
  async type(expression: string, cpu?: number): Promise<string> {
    const frameId = cpu === undefined ? undefined : (await this.frames(cpu))[0].id;
    return (await this.ask('evaluate', { expression, frameId, context: 'repl' })).result;
  }

  async number(expression: string, cpu?: number): Promise<number> {
    return Number.parseInt(await this.type(expression, cpu));
  }

  /** The reference of a variable, by its path from a scope of CPU 0. */
  async reference(scope: string, ...path: string[]): Promise<number> {
    let rows = (await this.ask('scopes', { frameId: (await this.frames())[0].id })).scopes;
    let reference = 0;
    for (const name of [scope, ...path]) {
      reference = rows.find((row) => row.name === name)?.variablesReference;
      assert.ok(reference, `${name} has no children among ${rows.map((row) => row.name)}`);
      rows = (await this.ask('variables', { variablesReference: reference })).variables;
    }
    return reference;
  }

  /** The values of its children, by name. */
  async values(scope: string, ...path: string[]): Promise<Record<string, string>> {
    const { variables } = await this.ask('variables', { variablesReference: await this.reference(scope, ...path) });
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }
}

export function debug(lines: readonly string[], { file, ...setup }: Setup = {}): Promise<Client> {
  return new Client(lines, [], file).boot(setup);
}

/** Launches, and waits for the first stop: at a breakpoint if there is any, else on entry. */
export async function debugToStop(lines: readonly string[], setup: Setup = {}): Promise<Client> {
  const client = await debug(lines, { stopOnEntry: !setup.breakpoints && !setup.configure, ...setup });
  await client.stopped();
  return client;
}
