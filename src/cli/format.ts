import { dirname, join } from 'node:path';
import { checkSize, decodeFile } from '../data/file-tree';
import { scratchName } from '../host/write';
import { formatScript } from '../papyrus/format/format';
import { Lexicon } from '../papyrus/syntax/lexicon';
import { openMod } from '../project/mod';
import { readPreferences } from '../project/preferences';
import { counted, type Diagnostic, fileDiagnostic, inputError, isError } from '../text/diagnostic';
import { replacedInBytes } from '../text/rewrite';
import { GAME_CHOICES, type Registry, withExample } from './command';
import { eachFile, type FileWork } from './each-file';
import type { Host } from './host';
import { optionsFrom, type ProjectArguments } from './project-options';

interface FormatArguments extends ProjectArguments {
  readonly check?: boolean;
}

export function addFormatCommand({ program, host, action }: Registry): void {
  withExample(program.command('format'), 'MyMod --check')
    .description('give scripts one style of indentation, spacing and keywords, in place')
    .argument('[path]', "the mod's folder, a .ppj, or one script", '.')
    .option('--check', 'write nothing, and exit with 1 if a script would change')
    .option('--game <game>', `${GAME_CHOICES}, if the mod does not tell`)
    .option('--encoding <name>', 'the code page of files that are not Unicode')
    .action(action((path: string, args: FormatArguments) => formatCommand(path, args, host)));
}

async function formatCommand(written: string, args: FormatArguments, host: Host): Promise<number> {
  const { printer } = host;
  const { plan, files, path: modPath } = await openMod(written, optionsFrom(args));
  // A build takes one of two scripts of the same name, but both are the author's.
  const namesakes = plan.diagnostics.filter(({ code }) => code === 'duplicate-script').map(({ file }) => file);
  const paths = [...new Set([...plan.scripts, ...namesakes])];
  const packed = paths[0] && !args.check && files.archiveOf(paths[0]);
  if (paths.length === 0) throw inputError('no-input', `there are no .psc files in ${modPath}`);
  if (packed)
    throw inputError('file-access', 'scripts cannot be formatted inside an archive; extract them first', packed);
  const { style } = await readPreferences(plan, files);
  const { codePage } = plan.settings;
  const lexicon = new Lexicon(plan.game.syntax);
  const changed = new Set<string>();
  let failed = 0;

  const work: FileWork = (path, _index, write, content = files.bytes(path)) => {
    printer.advance();
    checkSize(content.length, path);
    const { source } = decodeFile(path, content, codePage);
    const result = formatScript(source, plan.game, lexicon, style);
    if (!Array.isArray(result)) return [{ ...result, message: `not formatted: ${result.message}` }];
    if (!result[0]) return [];
    changed.add(path);
    if (args.check)
      return [
        fileDiagnostic(
          'warning',
          'unformatted',
          'sedge format would change this script',
          path,
          source.lineAt(result[0].start),
        ),
      ];
    write(
      { path, scratch: join(dirname(path), scratchName()) },
      replacedInBytes(content, source.text.length, result, codePage),
    );
    return [];
  };
  const report = (findings: readonly Diagnostic[]): void => {
    for (const { file } of findings.filter(isError)) {
      failed++;
      changed.delete(file);
    }
    printer.diagnostics(findings);
  };
  report(plan.diagnostics.filter(isError));
  printer.startProgress(paths.length);
  await eachFile(paths, host, work, report);
  const outcome = `${changed.size} of ${counted(paths.length, 'script')} ${args.check ? 'would change' : 'changed'}`;
  printer.line(failed > 0 ? `${outcome}; ${failed} left alone because of an error` : outcome);
  return failed > 0 || (args.check && changed.size > 0) ? 1 : 0;
}
