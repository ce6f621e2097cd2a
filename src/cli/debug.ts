import { inputError } from '../text/diagnostic';
import { type Registry, withExample, withModOptions } from './command';
import type { Host } from './host';
import { optionsFrom, type ProjectArguments } from './project-options';

export function addDebugCommand({ program, host, action }: Registry): void {
  withExample(withModOptions(program.command('debug')), '--import ../SkyUI/Source')
    .description('the debug adapter, for an editor to start')
    .action(action((args: ProjectArguments) => debugCommand(args, host)));
}

async function debugCommand(args: ProjectArguments, { printer: { out } }: Host): Promise<number> {
  const { isatty } = await import('node:tty');
  if (isatty(0))
    throw inputError('bad-option', 'sedge debug talks to an editor, which must start it; see docs/debugging.md');
  const [{ BlockingInput }, { serveDebugger }] = await Promise.all([
    import('../host/blocking-input'),
    import('../debug/adapter'),
  ]);
  const write = (text: string): void => {
    out.write(text);
    out.flush();
  };
  await serveDebugger(Object.assign(await BlockingInput.open(), { write }), optionsFrom(args));
  return 0;
}
