import { basename, dirname, sep } from 'node:path';
import type { FileTree } from '../../data/file-tree';

import type { Catalogue } from '../../papyrus/editor/completion/types';
import { lastPart } from '../../papyrus/editor/entities';
import type { Library } from '../../papyrus/semantics/library';
import { declaredName } from '../../project/imports/import-roots';
import { SOURCE_FOLDERS, scriptsIn } from '../../project/layout';
import { packagesOf } from '../../project/packages';
import type { Plan } from '../../project/plan';
import { scriptNamer } from '../../project/script-names';
import { unlessFaulty } from '../../text/diagnostic';
import { namespaceOf } from '../../text/names';

interface Entry {
  readonly name: string;
  readonly key: string;
  readonly isNamespace: boolean;
  /** The mod's own, the engine's or a library's. */
  readonly isFamiliar: boolean;
}

const MOST_OFFERED = 300;
const MOST_SIBLINGS_ASKED = 5;
/** With less than this typed, the thousands of scripts of a game's quests would bury the rest. */
const SHORTEST_PREFIX_FOR_ALL = 2;

function entry(name: string, isNamespace: boolean, isFamiliar: boolean): Entry {
  return { name, key: name.toLowerCase(), isNamespace, isFamiliar };
}

/** The names of the scripts that a project can reach. */
export class ScriptCatalogue implements Catalogue {
  private readonly plan: Plan;
  private readonly library: Library;
  private readonly files: FileTree;
  private readonly namespaces = new Map<string, readonly Entry[]>();

  constructor(plan: Plan, library: Library, files: FileTree) {
    this.plan = plan;
    this.library = library;
    this.files = files;
  }

  find(namespace: string, prefix: string): Entry[] {
    const offersAll = namespace !== '' || prefix.length >= SHORTEST_PREFIX_FOR_ALL;
    const found: Entry[] = [];
    for (const entry of this.entriesOf(namespace)) {
      if (found.length === MOST_OFFERED || !(offersAll || entry.isFamiliar)) break;
      if (entry.key.startsWith(prefix)) found.push(entry);
    }
    return found;
  }

  /** A new file declares nothing yet, so its folder may have been taken for a root. Its neighbours and the usual layouts know better. */
  nameFor(path: string): string {
    const { plan, files } = this;
    const stem = basename(path).slice(0, -'.psc'.length);
    if (!plan.game.syntax.extended || !/^\w+$/.test(stem)) return stem.replace(/.*\W.*/, '');
    const folder = dirname(path);
    for (const sibling of scriptsIn(files.list(folder)).slice(0, MOST_SIBLINGS_ASKED)) {
      const declared = sibling === path ? '' : declaredName(unlessFaulty(() => files.text(sibling))?.source.text ?? '');
      if (declared) return declared.slice(0, declared.lastIndexOf(':') + 1) + stem;
    }
    const slashed = `${folder.replaceAll(sep, '/')}/`;
    for (const usual of SOURCE_FOLDERS.toSorted((a, b) => b.length - a.length)) {
      const at = slashed.toLowerCase().lastIndexOf(`/${usual.toLowerCase()}/`);
      if (at >= 0) return slashed.slice(at + usual.length + 2).replaceAll('/', ':') + stem;
    }
    return scriptNamer(plan.settings.imports.filter((root) => root.path !== folder || root.namespace))(path);
  }

  /** The familiar ones come first. */
  private entriesOf(namespace: string): readonly Entry[] {
    let entries = this.namespaces.get(namespace);
    if (!entries) {
      const { plan, library } = this;
      const familiar = [...plan.scripts.map(scriptNamer(plan.settings.imports)), ...library.builtInNames()];
      entries = [
        ...this.namespacesIn(namespace).map((name) => entry(name, true, true)),
        ...familiar
          .filter((name) => namespaceOf(name.toLowerCase()) === namespace)
          .map((name) => entry(lastPart(name), false, true)),
        ...Array.from(library.source.namesIn(namespace), (name) => entry(lastPart(name), false, false)),
        ...packagesOf(plan.game)
          .scripts()
          .filter(
            ({ name, package: { role } }) =>
              role === 'game' &&
              namespaceOf(name.toLowerCase()) === namespace &&
              !library.source.has(name.toLowerCase()),
          )
          .map(({ name }) => entry(lastPart(name), false, false)),
      ];
      if (entries.length > 0) this.namespaces.set(namespace, entries);
    }
    return entries;
  }

  private namespacesIn(namespace: string): string[] {
    const { plan, files } = this;
    if (!plan.game.syntax.extended) return [];
    const wanted = namespace.split(':').filter(Boolean);
    const names = plan.settings.imports.flatMap((root) => {
      const held = root.namespace.split(':').filter(Boolean);
      if (held.some((part, index) => part !== (wanted[index] ?? part))) return [];
      if (held.length > wanted.length) return held[wanted.length] as string;
      const folder = files.findFolder(root.path, wanted.slice(held.length).join('/'));
      return folder ? files.subfolders(files.list(folder)).map((path) => basename(path)) : [];
    });
    return names.filter((name) => /^\w+$/.test(name));
  }
}
