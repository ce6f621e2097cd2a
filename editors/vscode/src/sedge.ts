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

/** Starts Sedge on the editor's own Node, with no shell between. */
export function start(words: readonly string[], folder?: WorkspaceFolder): ChildProcessWithoutNullStreams {
  const cwd = (folder ?? workspace.workspaceFolders?.[0])?.uri.fsPath;
  const chosen = workspace.getConfiguration('sedge').get<string>('path');
  const program = chosen ? resolve(cwd ?? '', chosen) : join(__dirname, 'sedge', 'bin', 'sedge.js');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return spawn(process.execPath, [program, ...words], { cwd, env, windowsHide: true });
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
  const path = resolve(folder.uri.fsPath, workspace.getConfiguration('sedge', folder).get('project', ''));
  return start([command, path, ...settingsAsOptions(), ...words], folder);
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
