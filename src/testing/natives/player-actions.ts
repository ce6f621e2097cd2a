import { counted } from '../../text/diagnostic';
import { Halt, Pause } from '../../vm/natives';
import { folded } from '../../vm/values';
import { dataPath } from '../../world/data-files';
import { type Feature, globals } from '../../world/feature';
import { requireNamedFunction } from '../../world/fixtures';
import { keywordsOf } from '../../world/form-facts';
import { closeMenu, openMenu } from '../../world/natives/menus';
import { ANSWERS, NOTIFICATIONS } from '../../world/natives/message';
import type { Form } from '../../world/objects';
import { readTextFile, writeTextFile } from '../../world/text-files';
import type { World } from '../../world/world';
import { settled } from './time';

type Action = (world: World, ...given: never[]) => unknown;

/** Makes each action return only once the scripts that it woke have settled. */
function settling(actions: Readonly<Record<string, Action>>): Record<string, Action> {
  const thenSettle =
    (act: Action): Action =>
    (world, ...given) => {
      act(world, ...given);
      return new Pause({ call: requireNamedFunction(world, 'SedgePlayer.Settle').code, self: null, given: [] });
    };
  return Object.fromEntries(Object.entries(actions).map(([name, act]) => [name, thenSettle(act)]));
}

function present(form: Form | null): Form {
  if (!form) throw new Halt('the form is None');
  return form;
}

function notification({ session }: World, index: number): string {
  const shown = NOTIFICATIONS.of(session);
  const text = shown.at(index);
  if (text === undefined) throw new Halt(`there is no notification ${index}: ${counted(shown.length, 'text')} shown`);
  return text;
}

function readDataFile(world: World, path: string): string {
  const text = readTextFile(world, dataPath(path));
  if (text === undefined) throw new Halt(`there is no file ${path} under Data`);
  return text;
}

/** What a test can do as the player. */
export const PLAYER_ACTIONS: Feature = {
  natives: globals(
    'SedgePlayer',
    {
      ...settling({ OpenMenu: openMenu, CloseMenu: closeMenu }),
      Settle: settled,
      AnswerMessage: (world, button: number, box: Form | null) => ANSWERS.of(world).push({ button, box }),
      NotificationCount: ({ session }) => NOTIFICATIONS.of(session).length,
      Notification: notification,
      WasNotified: ({ session }, part: string) =>
        NOTIFICATIONS.of(session).some((text) => folded(text).includes(folded(part))),
      ClearNotifications: ({ session }) => NOTIFICATIONS.clear(session),
      AddKeyword: (_, form: Form | null, keyword: Form | null) => keywordsOf(present(form)).add(present(keyword)),
      RemoveKeyword: (_, form: Form | null, keyword: Form | null) => keywordsOf(present(form)).delete(present(keyword)),
      WriteDataFile: (world, path: string, text: string) => writeTextFile(world, dataPath(path), text),
      ReadDataFile: readDataFile,
    },
    'stopped',
  ),
};
