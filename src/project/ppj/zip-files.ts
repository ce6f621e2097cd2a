import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import picomatch from 'picomatch';
import { type Diagnostic, fileDiagnostic, inputError } from '../../text/diagnostic';
import { fileError, makeFolder, replaceFile } from '../disk/files';
import { Folders, hasExtension, isForeignPath, kindOf } from '../disk/folders';
import { whyAbsent } from './plan-project';
import type { ProjectFile, ZipEntry, ZipSetting } from './project-file';

/** The zip format has no dates before 1980 or after 2099; a day's margin covers any time zone. */
const EARLIEST_TIME = Date.UTC(1980, 0, 2);
const LATEST_TIME = Date.UTC(2099, 11, 30);
/** Sizes and counts beyond these need the Zip64 format. */
const LARGEST_ARCHIVE = 2 ** 31;
const MOST_FILES = 0xffff;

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
  if (contents.size > MOST_FILES) fail(`a zip can hold at most ${MOST_FILES} files`);

  let size = 0;
  const data: Zippable = Object.create(null);
  for (const [name, file] of contents) {
    const bytes = readWhole(file);
    size += bytes.length;
    if (size > LARGEST_ARCHIVE) fail('a zip can hold at most 2 GB');
    data[name] = bytes;
  }
  const mtime = Math.min(LATEST_TIME, Math.max(EARLIEST_TIME, timestamp * 1000));
  makeFolder(dirname(path));
  replaceFile(path, zipSync(data, { level: zip.isCompressed ? 6 : 0, mtime }));
  return path;
}

function readWhole(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read this file', path, error);
  }
}

function nameInArchive(file: string, root: string, { destination }: ZipEntry): string {
  const inside = relative(root, file);
  let name = inside.startsWith('..') || isAbsolute(inside) ? basename(file) : inside;
  if (destination) name = `${destination}/${basename(file)}`;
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

/** Hidden files are left out. `accepts` is given paths relative to the folder, with forward slashes. */
function filesUnder(folder: string, recurses: boolean, accepts: (name: string) => boolean): string[] {
  if (kindOf(folder) !== 'folder') return [];
  const files: string[] = [];
  const seen = new Set<string>();
  const queue = [''];
  for (const prefix of queue) {
    const real = realpathSync.native(join(folder, prefix));
    if (seen.has(real)) continue;
    seen.add(real);
    for (const name of new Folders().list(real).names.filter((entry) => !entry.startsWith('.'))) {
      const kind = kindOf(join(real, name));
      if (kind === 'folder' && recurses) queue.push(`${prefix}${name}/`);
      else if (kind === 'file' && accepts(prefix + name)) files.push(join(folder, prefix, name));
    }
  }
  return files;
}
