/**
 * `sedge build --archive` and `--zip`. All that they make goes into `dist`, so an archive of the author's own is never
 * written over, and last release's archive is never taken for a part of the mod.
 */
import { basename, dirname, join } from 'node:path';
import { filesIn } from '../../data/archives/archive';
import { openArchive } from '../../data/archives/open-archive';
import type { FileTree } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { copiesOf, type Installer } from '../../fomod/model';
import { parseInstaller, readInstaller } from '../../fomod/read';
import { installerIn, sourcePath } from '../../fomod/sources';
import { extractArchive } from '../../host/archives/extract-archive';
import { openFiles } from '../../host/files';
import { isWithin } from '../../host/paths';
import { Plugin } from '../../plugin/plugin';
import { makePlugin } from '../../plugin/text/make-plugin';
import type { Cache } from '../../project/build-cache';
import type { Mod } from '../../project/mod';
import { ModScriptCatalog } from '../../project/plugins/script-catalog';
import { scriptNamer } from '../../project/script-names';
import { sameName } from '../../text/caseless';
import { counted, type Diagnostic, fileDiagnostic, InputError, inputError, unlessFaulty } from '../../text/diagnostic';
import { SourceFile } from '../../text/source-file';
import { type ArchiveKind, type ArchiveProfile, archiveProfileOf, isTexture, partName, zip } from './archive-profiles';
import { passesChecks, pexName } from './check-release';
import { ModFiles, slashed } from './mod-files';
import { checkFetched, type PackedFile, Packer, type ReleaseListener, releaseCacheOf, type Shipped } from './packer';
import { BINARY_PLUGIN, LEFTOVER, staleTwins, stemOf } from './unshipped';

/** The folders that the games read from an archive. Extenders and tools open theirs as plain files. */
const PACKED_FOLDER =
  /^(?:scripts|interface|seq|strings|meshes|textures|materials|geometries|sound|music|programs|terrain|grass|vis|lodsettings|shadersfx|particles|planetdata)\//i;
/** What lies in those folders for an extender's plugin or an animation tool to find. */
const READ_LOOSE =
  /\.(?:dll|exe|ini|json|toml|ya?ml)$|\/(?:dynamic|open)animationreplacer\/|\/fnis_[^/]*\.txt$|^scripts\/source\//i;

export interface ReleaseRequest {
  readonly archive: boolean;
  readonly zip: boolean;
}

interface ModInstaller {
  readonly installer: Installer;
  /** The folder that holds `fomod`, and the way from there to Data, which is empty or ends in a slash. */
  readonly root: string;
  readonly dataPrefix: string;
}

/** Returns false, and changes nothing in `dist`, if the release would be incomplete. */
export function releaseMod(
  mod: Mod,
  built: Cache['scripts'],
  request: ReleaseRequest,
  listener: ReleaseListener,
  profile: ArchiveProfile = archiveProfileOf(mod.plan.game, mod.options.game ?? mod.plan.projectFile?.game?.text),
): Promise<boolean> {
  return Packer.using(listener, releaseCacheOf(mod.plan), (packer) =>
    new ModRelease(mod, built, profile, packer, listener).make(request),
  );
}

class ModRelease {
  private readonly mod: Mod;
  private readonly profile: ArchiveProfile;
  private readonly packer: Packer;
  private readonly listener: ReleaseListener;
  /** The build has changed what the mod's own files know. */
  private readonly files: FileTree = openFiles();
  private readonly modFiles: ModFiles;
  private readonly dist: string;
  private readonly fomod: ModInstaller | undefined;
  private readonly packed: PackedFile[] = [];

  constructor(mod: Mod, built: Cache['scripts'], profile: ArchiveProfile, packer: Packer, listener: ReleaseListener) {
    this.mod = mod;
    this.profile = profile;
    this.packer = packer;
    this.listener = listener;
    this.modFiles = new ModFiles(mod, built, this.files);
    this.dist = this.files.resolve(this.modFiles.home, 'dist');
    this.fomod = this.findInstaller();
  }

  async make(request: ReleaseRequest): Promise<boolean> {
    const { mod, modFiles, fomod, packer, listener } = this;
    const loose = fomod ? modFiles.dataFiles() : this.withoutTwins(modFiles.dataFiles());
    const owner = this.ownerOfArchives(loose);
    // An installer that names the plugin's archive has no other way to install what goes into it.
    const isNamed =
      owner !== undefined && this.kinds().some(({ ending }) => this.installs(stemOf(owner.name) + ending));
    if (request.archive && !owner)
      throw inputError(
        'cannot-pack',
        'the game loads an archive only for a plugin of the same name, and this mod has none; pack it with --zip alone, or use sedge archive pack',
      );
    if (request.archive && fomod && !isNamed) {
      const message = `the installer does not name ${stemOf(owner?.name ?? '')}${this.profile.main.ending}, so no archive is made`;
      listener.diagnostic(
        fileDiagnostic('warning', 'archive-not-loaded', message, installerIn(fomod.root, this.files)),
      );
    }
    const data = owner && (fomod ? isNamed : request.archive) ? await this.archived(loose, stemOf(owner.name)) : loose;

    let leftOut: string[] = [];
    if (request.zip) {
      const shipped = fomod ? this.installed(data) : data;
      if (shipped.length === 0)
        throw inputError('no-input', 'this folder has nothing that a game reads', mod.dataFolder);
      const { code, isReproducible } = mod.plan.settings;
      const format = zip({ isCompressed: true, timestamp: code.timestamp }, isReproducible);
      const [file] = await packer.pack(join(this.dist, `${basename(modFiles.home)}.zip`), shipped, format);
      if (!passesChecks([{ file: file as PackedFile, shipped }], mod.plan, listener)) return false;
      this.packed.push(file as PackedFile);
      const inArchives = loose.filter((each) => !data.includes(each));
      leftOut = modFiles.leftOut(fomod?.root ?? mod.dataFolder, [...shipped, ...inArchives]);
    }
    packer.commit();
    for (const file of this.packed) listener.packed(file, file === this.packed.at(-1) ? leftOut : []);
    return true;
  }

  private findInstaller(): ModInstaller | undefined {
    const { dataFolder, plan } = this.mod;
    for (const root of [dataFolder, this.modFiles.home].filter((folder) => isWithin(folder, dataFolder))) {
      const path = installerIn(root, this.files);
      if (!path) continue;
      const installer = readInstaller(parseInstaller(this.files.text(path, plan.settings.codePage).source));
      return { installer, root, dataPrefix: root === dataFolder ? '' : `${slashed(root, dataFolder)}/` };
    }
    return undefined;
  }

  /** Whether the installer names a file of Data outright. */
  private installs(name: string): boolean {
    const { fomod } = this;
    return Boolean(
      fomod &&
        copiesOf(fomod.installer).some(({ source }) => sameName(sourcePath(source) ?? '', fomod.dataPrefix + name)),
    );
  }

  private installed(data: readonly Shipped[]): Shipped[] {
    const { installer, root, dataPrefix } = this.fomod as ModInstaller;
    return this.modFiles.installerFiles(
      installer,
      root,
      data.map(({ name, path }) => ({ name: dataPrefix + name, path })),
    );
  }

  private withoutTwins(shipped: readonly Shipped[]): Shipped[] {
    const twins = staleTwins(shipped, this.files);
    for (const { stale, current } of twins) {
      const message = `${stale.name} is left out of the release, as a twin of ${current.name}: with both, a player would get everything twice`;
      this.listener.diagnostic(fileDiagnostic('warning', 'release-left-out', message, stale.path));
    }
    const isOfTwin = ({ name }: Shipped): boolean =>
      twins.some(
        ({ stale, current }) =>
          name === stale.name ||
          (!sameName(stemOf(stale.name), stemOf(current.name)) && sameName(name, `seq/${stemOf(stale.name)}.seq`)),
      );
    return shipped.filter((file) => !isOfTwin(file));
  }

  private kinds(): ArchiveKind[] {
    return [this.profile.main, this.profile.textures ?? []].flat();
  }

  /** The plugin that every player has: the one that has archives already, is named as the mod is, or needs none of the others. */
  private ownerOfArchives(shipped: readonly Shipped[]): Shipped | undefined {
    const names = new Set(shipped.map(({ name }) => name.toLowerCase()));
    const ranked = shipped
      .filter(({ name }) => BINARY_PLUGIN.test(name) && !name.includes('/'))
      .map((plugin) => {
        const file = this.files.open(plugin.path);
        const masters = unlessFaulty(() => new Plugin(file, plugin.name).masters) ?? [];
        const archives = this.kinds().map(({ ending }) => stemOf(plugin.name) + ending);
        const merits = [
          archives.some((name) => this.installs(name)),
          archives.some((name) => names.has(name.toLowerCase())),
          !masters.some((master) => names.has(master.toLowerCase())),
          sameName(stemOf(plugin.name), basename(this.modFiles.home)),
        ];
        return { plugin, rank: merits.reduce((rank, merit) => rank * 2 + Number(merit), 0), size: file.size };
      });
    return ranked.sort((first, second) => second.rank - first.rank || second.size - first.size)[0]?.plugin;
  }

  /** The same Data, with all that can be packed in the archives that `stem` loads. */
  private async archived(loose: readonly Shipped[], stem: string): Promise<Shipped[]> {
    const { profile, fomod, packer } = this;
    // What an installer copies loose is an option or an override, and would be neither inside the archive.
    const copied = new Set(fomod ? this.installed(loose).map(({ path }) => path) : []);
    const nameOf = scriptNamer(this.mod.plan.settings.imports);
    const isCopied = new Set(loose.flatMap(({ name, path }) => (copied.has(path) ? name.toLowerCase() : [])));
    // The Creation Kit reads only loose sources, but those that an installer does not copy would otherwise not ship at all.
    const packable = loose.filter(({ name, path }) => {
      if (copied.has(path)) return false;
      return hasExtension(name, '.psc') ? fomod && !isCopied.has(pexName(nameOf(path))) : this.canBePacked(name);
    });
    const existing = (ending: string): Shipped | undefined => loose.find(({ name }) => sameName(name, stem + ending));
    const { main, textures } = profile;
    const keepsOneArchive =
      !profile.keepsTexturesApart &&
      textures &&
      (fomod ? !this.installs(stem + textures.ending) : existing(main.ending) && !existing(textures.ending));
    const kindOf = (name: string): ArchiveKind => (textures && isTexture(name) && !keepsOneArchive ? textures : main);

    const replaced = new Set(packable);
    const made = new Map<string, Shipped>();
    for (const kind of this.kinds()) {
      const name = stem + kind.ending;
      const path = this.files.resolve(this.dist, name);
      const members = packable.filter((file) => kindOf(file.name) === kind);
      if (members.length === 0) {
        await packer.retire(path);
        continue;
      }
      if (fomod && !this.installs(name))
        throw inputError(
          'cannot-pack',
          `the installer must name ${name}, or it installs none of the ${counted(members.length, 'file')} in it`,
          installerIn(fomod.root, this.files),
        );
      const old = existing(kind.ending);
      if (old) replaced.add(old);
      const parts = await packer.pack(
        path,
        [...members, ...(old ? await this.carriedFrom(old, loose) : [])],
        kind.format,
      );
      if (fomod && parts.length > 1 && !this.installs(partName(name, parts.length)))
        throw inputError(
          'cannot-pack',
          `${name} is split in ${parts.length}; the installer must name each further part and its plugin, from ${partName(name, 2)} and ${stem}2.esp on`,
          installerIn(fomod.root, this.files),
        );
      this.packed.push(...parts);
      for (const [at, part] of parts.entries()) {
        const loader = at > 0 && this.loaderPlugin(`${stem}${at + 1}.esp`, loose);
        for (const file of [{ name: basename(part.path), path: part.readAt }, loader || []].flat())
          made.set(file.name, file);
      }
    }
    return [...loose.filter((file) => !replaced.has(file)), ...made.values()];
  }

  private canBePacked(name: string): boolean {
    // Which code page a game looks such a name up in depends on the player's Windows.
    const isAscii = /^[ -~]*$/.test(name);
    return isAscii && PACKED_FOLDER.test(name) && !READ_LOOSE.test(name) && !this.profile.alsoLoose?.test(name);
  }

  /** What the mod has only in an archive of its own. The game sees those files too, so the new archive must have them. */
  private async carriedFrom(old: Shipped, loose: readonly Shipped[]): Promise<Shipped[]> {
    const names = new Set(loose.map(({ name }) => name.toLowerCase()));
    const archive = this.files.open(old.path);
    checkFetched({ name: old.name, file: archive });
    const only = filesIn(openArchive(archive)).filter(
      ({ name }) => !names.has(name.toLowerCase()) && !LEFTOVER.test(name),
    );
    if (only.length === 0) return [];
    const folder = join(dirname(releaseCacheOf(this.mod.plan)), `${old.name}.files`);
    await extractArchive(archive, only, folder, () => {});
    const message = `the new archive also gets the ${counted(only.length, 'file')} that only this one has, such as ${only[0]?.name}`;
    this.listener.diagnostic(fileDiagnostic('info', 'release-carried', message, old.path));
    const extracted = openFiles();
    return only.map(({ name }) => ({ name, path: extracted.resolve(folder, name) }));
  }

  /** An empty plugin, which is there to make the game load the further parts of an archive. */
  private loaderPlugin(name: string, loose: readonly Shipped[]): Shipped {
    const taken = loose.find((file) => BINARY_PLUGIN.test(file.name) && sameName(stemOf(file.name), stemOf(name)));
    if (taken)
      throw inputError(
        'cannot-pack',
        'the archive must be split, and this plugin has the name that its next part needs',
        taken.path,
      );
    const text = new SourceFile(name, JSON.stringify({ format: 1, light: this.profile.hasLightPlugins }));
    const made = makePlugin(text, name, this.mod.plan.game, new ModScriptCatalog(this.mod));
    if (Array.isArray(made)) throw new InputError(made[0] as Diagnostic);
    return { name, path: this.packer.add(join(this.dist, name), made.bytes) };
  }
}
