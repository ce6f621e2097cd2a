import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { readPex } from '../../src/index';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const EPOCH = 1_700_000_000;

export type Files = Record<string, string | Uint8Array>;

interface RunOptions {
  /** Relative to the mod. */
  cwd?: string;
  env?: Record<string, string | undefined>;
  program?: string;
}

/** A scratch folder in which the built commands run, with no sight of an installed game. It goes when the test ends. */
export class Mod {
  readonly root = realpathSync.native(mkdtempSync(join(tmpdir(), 'sedge-')));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
    this.write(files);
  }

  path(name = '') {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  remove(name: string) {
    rmSync(this.path(name), { recursive: true });
  }

  bytes(name: string) {
    return readFileSync(this.path(name));
  }

  text(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  pex(name: string) {
    return readPex(this.bytes(name));
  }

  /** The operands of every instruction in a compiled script. */
  operands(name: string) {
    const functions = this.pex(name).objects.flatMap(({ states }) => states.flatMap((state) => state.functions));
    return functions.flatMap(({ code }) => code.flatMap(({ operands }) => operands.map(({ value }) => value)));
  }

  /** The files under a folder, sorted, with forward slashes. */
  list(folder = ''): string[] {
    if (!existsSync(this.path(folder))) return [];
    return readdirSync(this.path(folder), { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory() ? this.list(join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : entry.name,
      )
      .sort();
  }

  compiled(folder = '') {
    return this.list(folder).filter((name) => name.endsWith('.pex'));
  }

  contents(folder = '') {
    return Object.fromEntries(
      this.list(folder).map((name) => [name, this.bytes(join(folder, name)).toString('base64')]),
    );
  }

  sedge(...words: string[]) {
    return this.run(words);
  }

  /** In what is printed, the mod's own path is `<mod>` and every slash is forward. */
  run(words: string[], options: RunOptions = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, this.commandLine(words, options), {
      ...this.surroundings(options),
      encoding: 'utf8',
      timeout: 50_000,
    });
    return { status, out: this.portable(stdout), errors: this.portable(stderr) };
  }

  /** For a command that keeps running. `printed` gives both of its streams so far. */
  start(...words: string[]) {
    const child = spawn(process.execPath, this.commandLine(words, {}), this.surroundings({}));
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        printed += text;
      });
    }
    const closed = new Promise((resolve) => child.on('close', resolve));
    const kill = async () => {
      child.kill('SIGKILL');
      await closed;
    };
    onTestFinished(kill);
    return { kill, printed: () => this.portable(printed) };
  }

  private commandLine(words: string[], { program = join(REPOSITORY, 'bin', 'sedge.js') }: RunOptions) {
    return [program, ...words];
  }

  private surroundings({ cwd, env }: RunOptions) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(?:SEDGE_|GITHUB_|NODE_EXTRA_CA_CERTS)/i.test(name),
    );
    const isolated = {
      HOME: this.path('.home'),
      SEDGE_STEAM_DIR: this.path('.no-steam'),
      SOURCE_DATE_EPOCH: `${EPOCH}`,
    };
    return { cwd: this.path(cwd), env: { ...Object.fromEntries(inherited), ...isolated, ...env } };
  }

  private portable(text: string) {
    return text.replaceAll(this.root, '<mod>').replaceAll(sep, '/');
  }
}
