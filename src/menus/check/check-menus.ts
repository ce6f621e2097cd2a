import { HOW_TO_SUPPLY } from '../files/menu-data';
import { brief } from '../findings';
import { suggestFile } from '../syntax/prefab-finder';
import type { MenuDocument } from '../syntax/tree';
import { Scene } from '../tiles/scene';
import type { Workshop } from '../workshop';
import { checkColours } from './colours';
import { checkCycles } from './cycles';
import { LinkChecker } from './links';

/**
 * Checks a mod's menu files, leaving the findings in the workshop. A prefab is checked where it is included; of one
 * that nothing here includes, only what is wrong in any place is reported.
 */
export function checkMenus(workshop: Workshop, menus: readonly string[], prefabs: readonly string[]): void {
  const { findings, reader } = workshop;
  const check = (read: () => MenuDocument): unknown =>
    findings.unlessFaulty(() => checkScene(new Scene(workshop, read())));
  for (const file of menus) check(() => reader.read(file));
  for (const file of prefabs)
    if (!reader.included.has(file) && workshop.injectionOf(file)) check(() => workshop.read(file));
  for (const file of prefabs) if (!reader.included.has(file)) findings.unlessFaulty(() => reader.read(file, true));
  reportAbsentAssets(workshop, false);
}

/** It adds the tiles of every template, so the scene is good for nothing afterwards. */
function checkScene(scene: Scene): void {
  const { screen, assets } = scene;
  checkColours(scene);
  const tiles = screen.children.flatMap((tile) => tile.family());
  for (const template of scene.templates.values()) {
    // Only the engine knows where it will put a template's tiles.
    const outer = scene.standIn('rect', 'list', screen.children[0] ?? screen);
    const list = scene.standIn('rect', 'list', outer);
    list.adopt(scene.standIn('rect', 'row', list));
    for (const tile of scene.instantiate(template, list)) tile.family(tiles);
  }
  const links = new LinkChecker(scene);
  for (const tile of tiles) {
    links.check(tile);
    if (tile.showsImage) assets.pictureOf(tile);
    else if (tile.kind === 'text') assets.fontOf(tile);
  }
  checkCycles(tiles, scene.workshop.findings);
}

/**
 * Most of the textures that a menu names are the game's own. So unless `isDrawn`, one that is absent is reported only
 * if the game's files are here, or if its name is near that of a file beside it.
 */
export function reportAbsentAssets({ assets, files, findings }: Workshop, isDrawn: boolean): void {
  for (const { kind, path, place } of assets.absences.values()) {
    const slip = suggestFile(path, files, findings);
    if (!isDrawn && !slip && !files.hasGameFiles) continue;
    const effect = isDrawn ? (kind === 'font' ? ', so a plain font stands in' : ', so a box stands in') : '';
    const advice = slip ?? { hint: `if it is the game's own, ${HOW_TO_SUPPLY}` };
    findings.report('warning', 'missing-asset', place, `the ${kind} ${brief(path)} is not here${effect}`, advice);
  }
}
