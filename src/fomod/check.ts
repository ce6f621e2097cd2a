import { baseName, dataPath, folderOf } from '../data/paths';
import type { Advice } from '../text/advice';
import { byPosition, type Diagnostic } from '../text/diagnostic';
import { Reporter } from '../text/reporter';
import type { SourceFile } from '../text/source-file';
import { type Copy, copiesOf, type Installer, picturesOf } from './model';
import { checkReach } from './reach';
import { parseInstaller, readInstaller } from './read';
import { checkSchema } from './schema';
import { type Sources, sourcePath } from './sources';

export interface OpenInstaller {
  readonly installer: Installer;
  readonly source: SourceFile;
  /** About the installer itself, and not the files that it names. */
  readonly findings: readonly Diagnostic[];
}

/** Throws an InputError if the text is no installer at all. */
export function openInstaller(source: SourceFile): OpenInstaller {
  const root = parseInstaller(source);
  const installer = readInstaller(root);
  const reporter = new Reporter(source);
  checkSchema(root, reporter);
  checkReach(installer, reporter);
  return { installer, source, findings: reporter.diagnostics.sort(byPosition) };
}

/** The copies that would install nothing. An empty source is how some tools write an option that does nothing. */
export function lackingCopies(installer: Installer, sources: Sources): Copy[] {
  return copiesOf(installer).filter(
    ({ source }) => source !== '' && !sources.file(source) && !sources.under(source)[0],
  );
}

/** Finds what the installer names and cannot install. `excuse` may give a reason why a lack is only worth a warning. */
export function checkSources(
  { installer, source: text }: OpenInstaller,
  sources: Sources,
  namesIn: (folder: string) => readonly string[],
  excuse: (copy: Copy) => string | undefined = () => undefined,
): Diagnostic[] {
  const reporter = new Reporter(text);
  const lacking = new Set(lackingCopies(installer, sources));
  for (const copy of copiesOf(installer)) {
    const { source, destination, isFolder, span } = copy;
    const isOfFile = sources.file(source) !== undefined;
    if (lacking.has(copy)) {
      const [lack, reason] = [
        `the installer names ${source}, and the mod has no such ${isFolder ? 'folder' : 'file'}`,
        excuse(copy),
      ];
      if (reason) reporter.warning('installer-missing-file', span, lack, { hint: reason });
      else reporter.error('installer-missing-file', span, lack, suggestion(source, namesIn, reporter));
    } else if (dataPath('', destination) === undefined) {
      reporter.error('installer-copy', span, `the destination ${destination} is not inside the Data folder`);
    } else if (source !== '' && isFolder === isOfFile) {
      const kind = isOfFile ? 'file' : 'folder';
      reporter.warning('installer-copy', span, `Vortex cannot install this: ${source} is a ${kind}`, {
        hint: `write <${kind}>`,
      });
    } else if (isOfFile && /[\\/]$/.test(destination)) {
      const message = `Vortex only makes the folder ${destination}, and copies nothing`;
      reporter.warning('installer-copy', span, message, { hint: `end the destination with ${baseName(source)}` });
    }
  }
  for (const { path, span } of picturesOf(installer))
    if (!sources.file(path)) reporter.warning('installer-missing-file', span, `the mod has no picture ${path}`);
  return reporter.diagnostics.sort(byPosition);
}

function suggestion(
  written: string,
  namesIn: (folder: string) => readonly string[],
  reporter: Reporter,
): Advice | undefined {
  const path = sourcePath(written);
  if (path === undefined) return { hint: 'a source must lie inside the release' };
  if (reporter.full) return undefined;
  return reporter.suggest(baseName(path), namesIn(folderOf(path)));
}
