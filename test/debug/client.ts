import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { onTestFinished } from 'vitest';
import { type Files, Mod } from '../support/mod';
import { repositoryPath } from '../support/repository';

/** Microsoft's test client on `sedge debug`, with a few words for what a user does. */
export class Client extends DebugClient {
  readonly mod: Mod;
  readonly child;
  readonly exit: Promise<unknown[]>;
  output = '';
  errors = '';
  threadId = 0;

  constructor(files: Files) {
    super('', '', 'sedge');
    this.defaultTimeout = 50_000;
    this.mod = new Mod(files);
    const env = { ...process.env, SEDGE_STEAM_DIR: this.mod.path('.no-steam') };
    this.child = spawn(process.execPath, [repositoryPath('bin/sedge.js'), 'debug'], { env });
    this.exit = once(this.child, 'close');
    this.child.stderr.on('data', (text) => {
      this.errors += text;
    });
    this.connect(this.child.stdout, this.child.stdin);
    this.on('output', ({ body }) => {
      this.output += body.output;
    });
    onTestFinished(() => void this.child.kill('SIGKILL'));
  }

  /** Launches, leaving the run to begin at `configurationDone`. */
  async open(launch: object) {
    await this.initializeRequest();
    await this.launchRequest({ path: this.mod.root, game: 'skyrim', ...launch });
  }

  async ask(command: string, args: object = {}) {
    return (await this.send(command, args)).body;
  }

  /** Each is a line's number, or a breakpoint. */
  async breakAt(file: string, ...places) {
    const breakpoints = places.map((place) => (typeof place === 'number' ? { line: place } : place));
    return (await this.ask('setBreakpoints', { source: { path: this.mod.path(file) }, breakpoints })).breakpoints;
  }

  /** Sends a request that makes the run go on, and gives where it stops as `reason Script.Function:line`, or `ended`. */
  async go(command: string, args: object = {}) {
    const next = new Promise((done) => {
      const listener = (event) => {
        this.off('stopped', listener).off('terminated', listener);
        done(event);
      };
      this.on('stopped', listener).on('terminated', listener);
    });
    await this.ask(command, { threadId: this.threadId, ...args });
    const { event, body } = await next;
    if (event === 'terminated') return 'ended';
    this.threadId = body.threadId;
    const [top] = await this.frames();
    return `${body.reason} ${top?.name}:${top?.line}`;
  }

  async frames(threadId = this.threadId) {
    return (await this.ask('stackTrace', { threadId })).stackFrames;
  }

  async evaluate(expression: string, context = 'watch') {
    return (await this.ask('evaluate', { expression, context, frameId: (await this.frames())[0].id })).result;
  }

  /** The container at a path of names, which begins with a scope's index. */
  async reference(scope: number, ...names: string[]) {
    const { scopes } = await this.ask('scopes', { frameId: (await this.frames())[0].id });
    let { variablesReference } = scopes[scope];
    for (const name of names) {
      const { variables } = await this.ask('variables', { variablesReference });
      ({ variablesReference } = variables.find((one) => one.name === name));
    }
    return { variablesReference };
  }

  async values(scope: number, ...names: string[]) {
    const { variables } = await this.ask('variables', await this.reference(scope, ...names));
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async watch(name: string, scope: number, ...names: string[]) {
    const { dataId } = await this.ask('dataBreakpointInfo', { ...(await this.reference(scope, ...names)), name });
    await this.ask('setDataBreakpoints', { breakpoints: [{ dataId }] });
  }
}
