import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { type WorkspaceFolder, workspace } from 'vscode';

/** The settings that every command takes as an option. */
const OPTIONS = { game: '--game', gameFolder: '--game-dir', flags: '--flags', encoding: '--encoding' };

export interface Outcome {
  readonly exitCode: number;
  readonly output: string;
  readonly errors: string;
}

interface Launcher {
  readonly command: string;
  readonly program: string;
  readonly cwd: string | undefined;
  /** To add to the editor's own. */
  readonly env: Record<string, string>;
}

/** How to start Sedge on the editor's own Node. */
export function launcher(folder?: WorkspaceFolder): Launcher {
  const cwd = (folder ?? workspace.workspaceFolders?.[0])?.uri.fsPath;
  const chosen = workspace.getConfiguration('sedge').get<string>('path');
  const program = chosen ? resolve(cwd ?? '', chosen) : join(__dirname, 'sedge', 'bin', 'sedge.js');
  return { command: process.execPath, program, cwd, env: { ELECTRON_RUN_AS_NODE: '1' } };
}

/** There is no shell between. */
export function start(words: readonly string[], folder?: WorkspaceFolder): ChildProcessWithoutNullStreams {
  const { command, program, cwd, env } = launcher(folder);
  return spawn(command, [program, ...words], { cwd, env: { ...process.env, ...env }, windowsHide: true });
}

/** The path of a workspace folder's mod. */
export function modOf(folder: WorkspaceFolder): string {
  return resolve(folder.uri.fsPath, workspace.getConfiguration('sedge', folder).get('project', ''));
}

export function settingsAsOptions(): string[] {
  const settings = workspace.getConfiguration('sedge');
  const single = Object.entries(OPTIONS).flatMap(([name, flag]) =>
    settings.get(name) ? `${flag}=${settings.get(name)}` : [],
  );
  return [...single, ...settings.get<string[]>('imports', []).map((path) => `--import=${path}`)];
}

/** Starts a command on the mod of a workspace folder. */
export function startOn(
  folder: WorkspaceFolder,
  command: string,
  words: readonly string[],
): ChildProcessWithoutNullStreams {
  return start([command, modOf(folder), ...settingsAsOptions(), ...words], folder);
}

export function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const printed = { output: '', errors: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    printed.output += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    printed.errors += text;
  });
  return new Promise((done) => {
    child.on('error', ({ message }) => done({ exitCode: 1, output: '', errors: message }));
    child.on('close', (code) => done({ exitCode: code ?? 1, ...printed }));
  });
}
