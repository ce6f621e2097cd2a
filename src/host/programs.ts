// Windows looks for a bare name in the current folder first, which is a stranger's mod. So no program is started by one.
import { win32 } from 'node:path';
import { type Environment, variableOf } from './environment';

/** The path of one of Windows' own programs. */
export function systemProgram(name: string, environment: Environment): string {
  const root = variableOf(environment, 'SystemRoot');
  return win32.join(root && /^[a-z]:[\\/]/i.test(root) ? root : 'C:\\Windows', 'System32', name);
}

/** Loaded when it is needed, because it would cost every start of a command a millisecond. */
function childProcess(): typeof import('node:child_process') {
  return require('node:child_process');
}

/** A text value of Windows' registry, if it is there. */
export function readRegistry(key: string, value: string, environment: Environment): string | undefined {
  const { stdout } = childProcess().spawnSync(systemProgram('reg.exe', environment), ['query', key, '/v', value], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  return /REG_SZ\s+(.+)/.exec(stdout ?? '')?.[1]?.trim();
}

/** Runs a command line that writes straight to the terminal. Returns why it failed, if it did. */
export function runInShell(command: string, folder: string): string | undefined {
  const shell = process.platform === 'win32' ? systemProgram('cmd.exe', process.env) : '/bin/sh';
  const { status, signal, error } = childProcess().spawnSync(command, { shell, cwd: folder, stdio: 'inherit' });
  return status === 0 ? undefined : (error?.message ?? (signal ? `the signal ${signal}` : `exit code ${status}`));
}
