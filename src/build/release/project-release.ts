/** A project file's `Packages` and `ZipFiles`. What the project gets wrong throws an InputError with its line. */
import { basename, dirname } from 'node:path';
import type { Kind } from '../../data/disk';
import { FileTree } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { LocalDisk } from '../../host/disk';
import { openFiles } from '../../host/files';
import { pathInside } from '../../host/paths';
import { readCache } from '../../project/build-cache';
import type { ModPlaces } from '../../project/mod-data';
import type { Plan } from '../../project/plan';
import { whyAbsent } from '../../project/ppj/author-paths';
import type { PackEntry, PackSetting, ProjectFile } from '../../project/ppj/project-file';
import { fileDiagnostic, inputError } from '../../text/diagnostic';
import { archiveProfileOf, zip } from './archive-profiles';
import { type PackedZip, passesChecks } from './check-release';
import { packChosen } from './chosen-archive';
import { type PackedFile, Packer, type ReleaseListener, releaseCacheOf, type Shipped } from './packer';
import { matchEntry } from './project-entries';
import { LEFTOVER, PLUGIN_SOURCE } from './unshipped';

/** How a package and a zip differ. */
interface PackKind {
  readonly element: string;
  readonly code: string;
  readonly extension: string;
  /** A file's name in the archive, from its path below the root, which is undefined for one that lies outside. */
  nameOf(path: string, inside: string | undefined, entry: PackEntry): string | undefined;
}

const ZIP: PackKind = {
  element: 'ZipFile',
  code: 'bad-zip',
  extension: '.zip',
  nameOf: (path, inside, { destination }) =>
    destination ? `${destination}/${basename(path)}` : (inside ?? basename(path)),
};

function packageKind(extension: string): PackKind {
  return {
    element: 'Package',
    code: 'bad-package',
    extension,
    nameOf(path, inside, { destination }) {
      const name = inside && `${destination || '.'}/${inside}`;
      // Pyro lets the root be the folder of compiled scripts itself.
      return name && hasExtension(path, '.pex') && !/^scripts[\\/]/i.test(inside) ? `Scripts/${inside}` : name;
    },
  };
}

export function writePackages(plan: Plan, writtenGame: string | undefined, listener: ReleaseListener): Promise<void> {
  const project = plan.projectFile as ProjectFile;
  const profile = archiveProfileOf(plan.game, writtenGame ?? project.game?.text);
  const packs = new Gatherer(plan, project.packages, packageKind(profile.extension), listener).gatherAll();
  return Packer.using(listener, releaseCacheOf(plan), async (packer) => {
    const packed: PackedFile[] = [];
    for (const { path, shipped } of packs) packed.push(...(await packChosen(packer, path, shipped, profile, listener)));
    packer.commit();
    for (const file of packed) listener.packed(file);
  });
}

/** Returns false, and writes none of them, if they would be an incomplete release. */
export function writeZips(plan: Plan, listener: ReleaseListener): Promise<boolean> {
  const { code, isReproducible } = plan.settings;
  const gatherer = new Gatherer(plan, (plan.projectFile as ProjectFile).zips, ZIP, listener);
  return Packer.using(listener, releaseCacheOf(plan), async (packer) => {
    const zips: PackedZip[] = [];
    for (const setting of gatherer.settings) {
      // A zip may hold those before it.
      const pack = gatherer.gather(
        setting,
        zips.map(({ file }) => file),
      );
      if (!pack) continue;
      const format = zip({ isCompressed: setting.isCompressed, timestamp: code.timestamp }, isReproducible);
      for (const file of await packer.pack(pack.path, pack.shipped, format)) zips.push({ file, shipped: pack.shipped });
    }
    if (!passesChecks(zips, plan, listener)) return false;
    packer.commit();
    for (const { file } of zips) listener.packed(file);
    return true;
  });
}

interface Gathered {
  readonly path: string;
  readonly shipped: readonly Shipped[];
}

class Gatherer {
  readonly settings: readonly PackSetting[];
  private readonly project: ProjectFile;
  private readonly kind: PackKind;
  private readonly listener: ReleaseListener;
  private readonly tests: ReadonlySet<string>;
  /** The build and its events have changed what the plan's own files know. */
  private readonly files: FileTree = openFiles();

  constructor(plan: Plan, settings: readonly PackSetting[], kind: PackKind, listener: ReleaseListener) {
    this.settings = settings;
    this.project = plan.projectFile as ProjectFile;
    this.kind = kind;
    this.listener = listener;
    const { scripts } = readCache((plan.data.places as ModPlaces).cache);
    this.tests = new Set([...scripts].flatMap(([path, { isTest }]) => (isTest ? path : [])));
  }

  gatherAll(): Gathered[] {
    return this.settings.flatMap((setting) => this.gather(setting, []) ?? []);
  }

  /** Undefined if it would be empty, or its root is on another machine. `earlier` are packed, and not yet in their places. */
  gather(setting: PackSetting, earlier: readonly PackedFile[]): Gathered | undefined {
    const { project, files, kind } = this;
    const { name, line, output } = setting;
    if (setting.root?.isElsewhere) {
      this.warn(kind.code, line, `the RootDir ${setting.root.text} ${whyAbsent(setting.root)}, so ${name} is not made`);
      return undefined;
    }
    const base = dirname(project.path);
    const root = setting.root
      ? (files.findFolder(base, setting.root.text) ??
        this.fail(line, `the RootDir ${setting.root.text} ${whyAbsent(setting.root)}`))
      : base;
    if (output?.isElsewhere) this.warn(kind.code, line, `the folder ${output.text} ${whyAbsent(output)}; using dist`);
    const outputs = this.settings.map((each) => this.pathOf(each));
    const path = this.pathOf(setting);
    if (this.settings[outputs.indexOf(path)] !== setting)
      this.fail(line, `an earlier ${kind.element} is also named ${name}`);

    if (setting.entries.length === 0) this.warn('empty-include', line, `${name} lists no files, so it is not made`);

    // What an earlier build left of this archive and the later ones must not end up inside it.
    const unwritten = outputs.slice(earlier.length > 0 ? outputs.indexOf(path) : 0);
    const staged = new Map(earlier.map((file) => [file.path, file.readAt]));
    const withEarlier = staged.size > 0 ? new FileTree(new DiskWith([...staged.keys()])) : files;
    const shipped = new Map<string, Shipped>();
    for (const entry of setting.entries) {
      const found = this.filesOf(entry, root, withEarlier).filter((file) => !unwritten.includes(file));
      for (const file of found) {
        const inArchive = this.nameOf(file, root, entry);
        const rival = shipped.get(inArchive);
        if (rival && rival.path !== file && !files.isSame(rival.path, file))
          this.warn(kind.code, entry.line, `${file} takes the place of ${rival.path}, as both would be ${inArchive}`);
        shipped.set(inArchive, { name: inArchive, path: staged.get(file) ?? file });
      }
    }
    return shipped.size > 0 ? { path, shipped: [...shipped.values()] } : undefined;
  }

  private pathOf({ output, name }: PackSetting): string {
    const folder = output && !output.isElsewhere ? output.text : 'dist';
    const stem = name.replace(this.kind === ZIP ? /\.zip$/i : /\.(?:bsa|ba2)$/i, '');
    return this.files.resolve(dirname(this.project.path), `${folder}/${stem}${this.kind.extension}`);
  }

  private filesOf(entry: PackEntry, root: string, files: FileTree): string[] {
    const { paths, isExact, lacking } = matchEntry(entry, root, files);
    if (lacking !== undefined) this.fail(entry.line, `${lacking} does not exist, so the release would be incomplete`);
    if (paths.length === 0) this.warn('empty-include', entry.line, `no file matches ${entry.text}`);
    const nameOf = (path: string): string => (pathInside(root, path) ?? basename(path)).replaceAll('\\', '/');
    const isStray = (path: string): boolean => !isExact && (LEFTOVER.test(nameOf(path)) || this.tests.has(path));
    const strays = paths.filter(isStray).map(nameOf);
    if (strays.length > 0)
      this.warn(
        'release-left-out',
        entry.line,
        `backups and tests are left out unless an Include names them: ${strays.join(', ')}`,
      );
    const asksForText = isExact || /\.(?:jsonc|lock|d)\b/i.test(entry.text);
    return paths.filter((path) => !isStray(path) && (asksForText || !PLUGIN_SOURCE.test(nameOf(path))));
  }

  private nameOf(path: string, root: string, entry: PackEntry): string {
    const written =
      this.kind.nameOf(path, pathInside(root, path), entry) ??
      this.fail(entry.line, `${path} is not under the RootDir`);
    const parts = written.split(/[\\/]/);
    if (parts.includes('..') || parts[0] === '' || entry.destination.includes(':'))
      this.fail(entry.line, `the Path ${entry.destination} leads out of the archive`);
    return parts.filter((part) => part !== '' && part !== '.').join('/');
  }

  private warn(code: string, line: number, message: string): void {
    this.listener.diagnostic(fileDiagnostic('warning', code, message, this.project.path, line));
  }

  private fail(line: number, message: string): never {
    throw inputError(this.kind.code, message, this.project.path, line);
  }
}

/** The disk as it will be once some files that are being prepared have taken their places. */
class DiskWith extends LocalDisk {
  private readonly coming: readonly string[];

  constructor(coming: readonly string[]) {
    super();
    this.coming = coming;
  }

  override kindOf(path: string): Kind | undefined {
    return this.coming.includes(path) ? 'file' : super.kindOf(path);
  }

  override namesIn(folder: string): string[] {
    const coming = this.coming.filter((path) => dirname(path) === folder).map((path) => basename(path));
    return [...new Set([...super.namesIn(folder), ...coming])];
  }
}
