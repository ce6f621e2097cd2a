/** Finds the files that a project's `Include` or `Match` names, as Pyro does. */
import { basename } from 'node:path';
import picomatch from 'picomatch';
import type { FileTree } from '../../data/file-tree';
import { walkFiles } from '../../data/walk-files';
import type { PackEntry } from '../../project/ppj/project-file';

export interface Matched {
  readonly paths: readonly string[];
  /** The entry names one file outright, and is not a pattern or a folder. */
  readonly isExact: boolean;
  /** What it names outright and does not exist. */
  readonly lacking?: string;
}

export function matchEntry(entry: PackEntry, root: string, files: FileTree): Matched {
  const under = (folder: string, enters: (name: string) => boolean, accepts: (name: string) => boolean): string[] =>
    walkFiles(files, folder, { enters }).flatMap(({ name, path }) => (accepts(name) ? path : []));
  const pattern = entry.text.replaceAll('\\', '/');
  const { recurses } = entry;
  if (entry.kind === 'match') {
    const folder = files.resolve(root, entry.within);
    if (files.kindOf(folder) !== 'folder') return { paths: [], isExact: false, lacking: entry.within };
    // Exclude names folders. Only a pattern with a dot, which is plainly meant for files, also applies to those.
    const forFiles = entry.exclude.split('|').filter((each) => each.includes('.'));
    const [wanted, isExcluded] = [matcher(pattern, true), matcher(forFiles.join('|'), true)];
    const [byName, byPath] = [true, false].map((byFileName) =>
      matcher(entry.exclude.replaceAll('\\', '/'), byFileName),
    );
    const enters = (name: string): boolean => recurses && !byName?.(name) && !byPath?.(name);
    return { paths: under(folder, enters, (name) => wanted(name) && !isExcluded(name)), isExact: false };
  }
  const path = files.resolve(root, pattern);
  if (files.kindOf(path) === 'file') return { paths: [path], isExact: true };
  if (files.kindOf(path) === 'folder')
    return {
      paths: under(
        path,
        () => recurses,
        () => true,
      ),
      isExact: false,
    };

  // A pattern that starts with a slash, and is no path of this machine's, is for a folder of that name at any depth.
  const wildcard = pattern.search(/[*?|]/);
  const start = pattern.lastIndexOf('/', wildcard < 0 ? undefined : wildcard) + 1;
  const isLoose = pattern.startsWith('/') && !files.findFolder(root, pattern.slice(0, Math.max(start, 2)));
  const rest = isLoose ? `**${pattern}` : pattern.slice(start);
  // A bare pattern matches at any depth unless the entry says NoRecurse.
  const isAnywhere = recurses && start === 0 && !rest.includes('/');
  const folder = isLoose ? root : files.resolve(root, pattern.slice(0, start));
  const paths = under(folder, () => isAnywhere || rest.includes('/'), matcher(rest, isAnywhere));
  return { paths, isExact: wildcard < 0, lacking: wildcard < 0 && paths.length === 0 ? entry.text : undefined };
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
    const tested = byFileName ? basename(name) : name;
    return includes(tested) && !excludes(tested);
  };
}
