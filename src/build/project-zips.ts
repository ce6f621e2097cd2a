import { basename, dirname } from 'node:path';
import picomatch from 'picomatch';
import { Folders, hasExtension, isForeignPath, kindOf } from '../data/file-tree';
import { pathInside } from '../host/paths';
import { whyAbsent } from '../project/ppj/plan-project';
import type { ProjectFile, ZipEntry, ZipSetting } from '../project/ppj/project-file';
import { type Diagnostic, fileDiagnostic, inputError } from '../text/diagnostic';
import { filesUnder, writeArchive } from './zip';

/** Writes one of a project's archives and returns its path, or undefined if it would be empty. */
export function writeZip(
  project: ProjectFile,
  zip: ZipSetting,
  timestamp: number,
  warnings: Diagnostic[],
): string | undefined {
  const folders = new Folders();
  const base = dirname(project.path);
  const fail = (message: string): never => {
    throw inputError('bad-zip', message, project.path, zip.line);
  };
  const root = zip.root
    ? (folders.findFolder(base, zip.root.text) ?? fail(`the RootDir ${zip.root.text} ${whyAbsent(zip.root)}`))
    : base;
  if (zip.output && (zip.output.unsetVariable || isForeignPath(zip.output.text)))
    fail(`the folder ${zip.output.text} ${whyAbsent(zip.output)}`);
  const outputOf = ({ output, name }: ZipSetting): string =>
    folders.resolve(base, `${output?.text ?? 'dist'}/${hasExtension(name, '.zip') ? name : `${name}.zip`}`);
  const path = outputOf(zip);
  if (project.zips.find((other) => outputOf(other) === path) !== zip)
    fail(`an earlier ZipFile is also named ${zip.name}`);

  // What an earlier build left of this archive and the later ones must not end up inside it.
  const unwritten = project.zips.slice(project.zips.indexOf(zip)).map(outputOf);
  const contents = new Map<string, string>();
  for (const entry of zip.entries) {
    const files = filesOf(entry, root, folders).filter((file) => !unwritten.includes(file));
    if (files.length === 0)
      warnings.push(
        fileDiagnostic('warning', 'empty-include', `no file matches ${entry.text}`, project.path, entry.line),
      );
    for (const file of files) {
      const name = nameInArchive(file, root, entry);
      if (name.split('/').includes('..') || /^\/|:/.test(name))
        fail(`the Path ${entry.destination} leads out of the archive`);
      contents.set(name, file);
    }
  }
  if (contents.size === 0) return undefined;
  writeArchive(path, contents, { isCompressed: zip.isCompressed, timestamp }, fail);
  return path;
}

function nameInArchive(file: string, root: string, { destination }: ZipEntry): string {
  const name = destination ? `${destination}/${basename(file)}` : (pathInside(root, file) ?? basename(file));
  return name
    .replaceAll('\\', '/')
    .replace(/\/+/g, '/')
    .replace(/^(?:\.\/)+/, '');
}

function filesOf(entry: ZipEntry, root: string, folders: Folders): string[] {
  const pattern = entry.text.replaceAll('\\', '/');
  if (entry.kind === 'match') {
    const [wanted, unwanted] = [matcher(pattern, true), matcher(entry.exclude, true)];
    return filesUnder(folders.resolve(root, entry.within), entry.recurses, (name) => wanted(name) && !unwanted(name));
  }
  const path = folders.resolve(root, pattern);
  if (kindOf(path) === 'file') return [path];
  if (kindOf(path) === 'folder') return filesUnder(path, entry.recurses, () => true);

  const wildcard = pattern.search(/[*?|]/);
  const start = pattern.lastIndexOf('/', wildcard < 0 ? undefined : wildcard) + 1;
  const rest = pattern.slice(start);
  // As in Pyro, a bare pattern matches at any depth unless the entry says NoRecurse.
  const isAnywhere = entry.recurses && start === 0 && !rest.includes('/');
  return filesUnder(
    folders.resolve(root, pattern.slice(0, start)),
    isAnywhere || rest.includes('/'),
    matcher(rest, isAnywhere),
  );
}

/** `|` separates patterns, and one that starts with `-` excludes. */
function matcher(patterns: string, byFileName: boolean): (name: string) => boolean {
  const all = patterns.split('|').filter((pattern) => pattern && pattern !== '-');
  const options = { nocase: true, nobrace: true, noextglob: true, nonegate: true, windows: false };
  const compile = (chosen: string[]): ((name: string) => boolean) =>
    picomatch(
      chosen.map((one) => one.replace(/[()]/g, '\\$&')),
      options,
    );
  const includes = compile(all.filter((pattern) => !pattern.startsWith('-')));
  const excludes = compile(all.filter((pattern) => pattern.startsWith('-')).map((pattern) => pattern.slice(1)));
  return (name) => {
    const tested = byFileName ? name.slice(name.lastIndexOf('/') + 1) : name;
    return includes(tested) && !excludes(tested);
  };
}
