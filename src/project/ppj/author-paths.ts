/**
 * A project file is written on its author's machine, and often names the mod's own folders by their place there:
 * `D:\Staging\Bell\Source\Scripts`. In a clone such a path is matched by its end to a folder or file that is here.
 * What comes before that end is then the author's name for the clone, which also places paths that do not exist yet.
 */
import { basename, dirname } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import { isWithin } from '../../host/paths';
import type { ProjectFile, Setting } from './project-file';

/** A folder of the clone, and the parts of its path on the author's machine, in lower case. */
interface Match {
  readonly prefix: readonly string[];
  readonly base: string;
  readonly path: string;
}

const GAME_FOLDER =
  /^(?:steamapps|gog games|xboxgames|(?:skyrim(?: special edition| ?se| ?vr)?|fallout ?4(?: vr)?|starfield))$/;

export class AuthorPaths {
  private readonly files: FileTree;
  /** The project's folder, and those above it as far as the repository goes. */
  private readonly bases: string[] = [];
  private readonly homes: readonly Match[];

  constructor(project: ProjectFile, repository: string, files: FileTree) {
    this.files = files;
    for (
      let base = dirname(project.path);
      this.bases.length === 0 || isWithin(repository, base);
      base = dirname(base)
    ) {
      this.bases.push(base);
      if (base === dirname(base)) break;
    }
    const matchesOf = (settings: readonly Setting[]): Match[] =>
      settings.flatMap((setting) => (this.isElsewhere(setting) ? (this.match(setting) ?? []) : []));
    const names = [project.path.slice(0, -'.ppj'.length), ...this.bases].map((path) => squashed(basename(path)));
    const output = partsOf(project.output?.text ?? '');
    // Any other mod has a Source\Scripts too, so an import is the mod's own only if something else says so.
    const isOwn = ({ prefix }: Match): boolean =>
      !prefix.some((part, index) => GAME_FOLDER.test(part) && prefix[index + 1] === 'data') &&
      (names.includes(squashed(prefix.at(-1) ?? '')) || (startsWith(output, prefix) && output.length > prefix.length));
    this.homes = [...matchesOf([...project.folders, ...project.scripts]), ...matchesOf(project.imports).filter(isOwn)];
  }

  /** Whether the path leads out of the clone, to a place that this machine lacks. */
  isElsewhere({ text, unsetVariable }: Setting): boolean {
    if (unsetVariable || this.files.isForeign(text)) return true;
    return (
      /^(?:[a-z]:|[\\/]|\.\.[\\/])/i.test(text) && !this.files.kindOf(this.files.resolve(this.bases[0] as string, text))
    );
  }

  /** The place in the clone of a path in the author's copy of the mod, whether or not it exists. */
  inClone({ text }: Setting): string | undefined {
    const parts = partsOf(text);
    const home = this.homes.find(({ prefix }) => startsWith(parts, prefix));
    return home && this.files.resolve(home.base, ['.', ...splitPath(text).slice(home.prefix.length)].join('/'));
  }

  /** What the clone has at the end of the path, which may be chance. */
  likelyInClone(setting: Setting): string | undefined {
    return this.match(setting)?.path;
  }

  /** By the longest end of the path that exists here. A path may also end in the name of the clone itself. */
  private match({ text }: Setting): Match | undefined {
    const parts = partsOf(text);
    for (let start = 1; start < parts.length; start++) {
      const end = parts.slice(start);
      for (const base of end.includes('..') ? [] : this.bases) {
        const path = this.files.resolve(base, ['.', ...end].join('/'));
        if (this.files.kindOf(path)) return { prefix: parts.slice(0, start), base, path };
      }
    }
    const base = this.bases.find((folder) => squashed(basename(folder)) === squashed(parts.at(-1) ?? ''));
    return base === undefined ? undefined : { prefix: parts, base, path: base };
  }
}

function splitPath(text: string): string[] {
  return text.split(/[\\/]/).filter((part, index) => part !== '.' && (part !== '' || index === 0));
}

function partsOf(text: string): string[] {
  return splitPath(text.toLowerCase());
}

function startsWith(parts: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((part, index) => part === parts[index]);
}

/** A repository is named `bell-tower` where its author's folder is `Bell Tower`. */
function squashed(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function whyAbsent({ text, unsetVariable }: Setting): string {
  if (unsetVariable) return `uses the environment variable ${unsetVariable}, which is not set`;
  return /^(?:[a-z]:|[\\/])/i.test(text) ? 'is not on this machine' : 'does not exist';
}
