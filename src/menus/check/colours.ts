import { layOut } from '../drawing/layout';
import { brief } from '../findings';
import type { Scene } from '../tiles/scene';
import type { Tile } from '../tiles/tile';
import type { Trait } from '../tiles/trait';

const CHANNELS = ['red', 'green', 'blue'];

/**
 * Reports a tile whose `red`, `green` and `blue` are overruled by a `systemcolor`. Nothing is said where a formula or an
 * absent file may change the outcome, where another trait reads the colour, or of white, which menus write out of habit.
 */
export function checkColours(scene: Scene): void {
  if (scene.profile.systemColours.size === 0) return;
  for (const { tile, tintedBy } of layOut(scene)) {
    if (!tintedBy || !(tile.showsImage || tile.kind === 'text')) continue;
    const channels = CHANNELS.flatMap((key) => tile.traits.get(key) ?? []);
    const written = channels.find(({ definition }) => definition)?.definition;
    const isWhite = channels.every(({ number, steps }) => number === 255 && steps.length === 0);
    if (!written || isWhite || channels.some(({ firstReader }) => firstReader) || mayChange(tile, tintedBy)) continue;
    const owner = tintedBy === tile ? 'its own' : `${brief(tintedBy.name)}'s`;
    const setting = tintedBy.traits.get('systemcolor')?.definition?.place;
    const fault = `${brief(tile.name)} takes its colour from ${owner} ${setting ? '' : 'default '}systemcolor, so its red, green and blue are ignored`;
    const { start } = written.place;
    const remedy = '<systemcolor>&nosystemcolor;</systemcolor>';
    scene.workshop.findings.warning('ignored-colour', written.place, fault, {
      hint: `to use them, give it ${remedy}`,
      fix:
        tintedBy === tile ? undefined : { title: `Add ${remedy}`, replacements: [{ start, end: start, text: remedy }] },
      related: setting && [{ message: 'the systemcolor is set here', span: setting, source: setting.source }],
    });
  }
}

function mayChange(tile: Tile, tintedBy: Tile): boolean {
  const isFormula = (trait: Trait | undefined): boolean => Boolean(trait?.steps.length);
  if (isFormula(tile.traits.get('brightness')) || isFormula(tintedBy.traits.get('systemcolor'))) return true;
  for (let at: Tile | undefined = tile; at && at !== tintedBy.parent; at = at.parent)
    if (at.node.isPartial) return true;
  return false;
}
