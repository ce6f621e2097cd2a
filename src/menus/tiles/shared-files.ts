import type { MenuData } from '../files/menu-data';
import { HOW_TO_SUPPLY } from '../files/menu-data';
import type { Findings, Place } from '../findings';
import type { MenuReader } from '../syntax/menu-reader';
import { tokenize } from '../syntax/tokens';
import { TileNode } from '../syntax/tree';
import type { Vocabulary } from '../syntax/vocabulary';

interface Readers {
  readonly files: MenuData;
  readonly findings: Findings;
  readonly reader: MenuReader;
  readonly vocabulary: Vocabulary;
}

/** The tile that a selector such as `globals()` stands for; undefined if its file is not here. */
export function readSharedFile(selector: string, path: string, readers: Readers): TileNode | undefined {
  const { files, findings, reader } = readers;
  if (!path.endsWith('.xml')) return readPreferences(selector, path, readers);
  const file = files.find(path);
  return file === undefined ? undefined : findings.unlessFaulty(() => reader.read(file))?.top.children[0];
}

export function isGamesOwn(path: string): boolean {
  return path.split('/').length === 2;
}

export function reportAbsence(selector: string, path: string, place: Place, findings: Findings): void {
  if (!findings.isFirst(path)) return;
  const advice = isGamesOwn(path) ? `it is the game's own: ${HOW_TO_SUPPLY}` : "name NorthernUI's folder with --import";
  findings.warning('missing-game-file', place, `${selector}() reads ${path}, which is not here; ${advice}`);
}

/** NorthernUI makes a trait of each `<pref name default>` in a folder of files. */
function readPreferences(name: string, folder: string, { files, findings, vocabulary }: Readers): TileNode | undefined {
  const tile = new TileNode('rect', name);
  for (const fileName of files.list(folder).filter((entry) => /\.xml$/i.test(entry))) {
    const file = files.find(`${folder}/${fileName}`);
    for (const place of (file && findings.unlessFaulty(() => tokenize(files.text(file)))) || []) {
      const trait = place.tag.key === 'pref' && place.tag.name && vocabulary.traitName(`_${place.tag.name}`);
      const preset = /\sdefault\s*=\s*"([^"]*)"/i.exec(place.source.text.slice(place.start, place.end))?.[1];
      if (!trait || preset === undefined) continue;
      const constant = vocabulary.value(preset);
      tile.definitions.push({ name: trait, constant, operations: [], place, inclusion: undefined });
    }
  }
  return tile.definitions.length > 0 ? tile : undefined;
}
