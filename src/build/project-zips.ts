import { basename, dirname } from 'node:path';
import picomatch from 'picomatch';
import type { FileTree } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { openFiles } from '../host/files';
import { pathInside } from '../host/paths';
import { whyAbsent } from '../project/ppj/author-paths';
import type { ProjectFile, ZipEntry, ZipSetting } from '../project/ppj/project-file';
import { type Diagnostic, fileDiagnostic, inputError } from '../text/diagnostic';
import { filesUnder, writeArchive } from './zip';

/** Writes one of a project's archives and returns its path, or undefined if it would be empty or its root is on another machine. */
export function writeZip(
  project: ProjectFile,
  zip: ZipSetting,
  timestamp: number,
  warnings: Diagnostic[],
): string | undefined {
  const tree = openFiles();
  const base = dirname(project.path);
  const fail = (message: string): never => {
    throw inputError('bad-zip', message, project.path, zip.line);
  };
  const warn = (message: string): void => {
    warnings.push(fileDiagnostic('warning', 'bad-zip', message, project.path, zip.line));
  };
  if (zip.root?.isElsewhere) {
    warn(`the RootDir ${zip.root.text} ${whyAbsent(zip.root)}, so ${zip.name} is not made`);
    return undefined;
  }
  const root = zip.root
    ? (tree.findFolder(base, zip.root.text) ?? fail(`the RootDir ${zip.root.text} ${whyAbsent(zip.root)}`))
    : base;
  if (zip.output?.isElsewhere) warn(`the folder ${zip.output.text} ${whyAbsent(zip.output)}; using dist`);
  const outputOf = ({ output, name }: ZipSetting): string =>
    tree.resolve(
      base,
      `${output && !output.isElsewhere ? output.text : 'dist'}/${hasExtension(name, '.zip') ? name : `${name}.zip`}`,
    );
  const path = outputOf(zip);
  if (project.zips.find((other) => outputOf(other) === path) !== zip)
    fail(`an earlier ZipFile is also named ${zip.name}`);

  // What an earlier build left of this archive and the later ones must not end up inside it.
  const unwritten = project.zips.slice(project.zips.indexOf(zip)).map(outputOf);
  const contents = new Map<string, string>();
  for (const entry of zip.entries) {
    const files = filesOf(entry, root, tree).filter((file) => !unwritten.includes(file));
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
  writeArchive(path, contents, tree, { isCompressed: zip.isCompressed, timestamp }, fail);
  return path;
}

function nameInArchive(file: string, root: string, { destination }: ZipEntry): string {
  const name = destination ? `${destination}/${basename(file)}` : (pathInside(root, file) ?? basename(file));
  return name
    .replaceAll('\\', '/')
    .replace(/\/+/g, '/')
    .replace(/^(?:\.\/)+/, '');
}

function filesOf(entry: ZipEntry, root: string, tree: FileTree): string[] {
  const pattern = entry.text.replaceAll('\\', '/');
  if (entry.kind === 'match') {
    const [wanted, unwanted] = [matcher(pattern, true), matcher(entry.exclude, true)];
    return filesUnder(
      tree,
      tree.resolve(root, entry.within),
      entry.recurses,
      (name) => wanted(name) && !unwanted(name),
    );
  }
  const path = tree.resolve(root, pattern);
  if (tree.kindOf(path) === 'file') return [path];
  if (tree.kindOf(path) === 'folder') return filesUnder(tree, path, entry.recurses, () => true);

  const wildcard = pattern.search(/[*?|]/);
  const start = pattern.lastIndexOf('/', wildcard < 0 ? undefined : wildcard) + 1;
  const rest = pattern.slice(start);
  // As in Pyro, a bare pattern matches at any depth unless the entry says NoRecurse.
  const isAnywhere = entry.recurses && start === 0 && !rest.includes('/');
  return filesUnder(
    tree,
    tree.resolve(root, pattern.slice(0, start)),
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
