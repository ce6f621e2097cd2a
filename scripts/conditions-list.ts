// The condition functions that are simulated, as docs/conditions.md lists them.
import type { GameId } from '../src/games/profile';
import { PLUGIN_FORMATS } from '../src/plugin/formats';
import { ConditionFunctions } from '../src/world/core/condition-functions';
import { bareGame } from './natives-list';

const TITLES: Readonly<Record<GameId, string>> = { skyrim: 'Skyrim', fallout4: 'Fallout 4', starfield: 'Starfield' };
const LIST = /(?<=<!-- The list below is generated: npm run census -- --write -->\n).*/s;
const WIDTH = 120;

export async function simulatedConditions(game: GameId): Promise<string[]> {
  const functions = new ConditionFunctions(await bareGame(game));
  return PLUGIN_FORMATS[game].conditionFunctions.names.filter((name) => functions.find(name));
}

export async function withConditionsList(page: string): Promise<string> {
  const gamesByName = new Map<string, string[]>();
  for (const [game, title] of Object.entries(TITLES)) {
    for (const name of await simulatedConditions(game as GameId))
      gamesByName.set(name, [...(gamesByName.get(name) ?? []), title]);
  }
  const names = [...gamesByName.keys()].sort();
  const groups = [...new Set([...gamesByName.values()].sort((a, b) => b.length - a.length).map(String))];
  const paragraphs = groups.map((group) => {
    const title = group.replace(/,([^,]*)$/, ' and $1').replace(',', ', ');
    const text = `**${title}:** ${names.filter((name) => String(gamesByName.get(name)) === group).join(', ')}.`;
    return text.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, 'g'), '$1\n');
  });
  return page.replace(LIST, `\n${paragraphs.join('\n')}`);
}
