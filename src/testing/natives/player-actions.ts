import { counted } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import { Halt } from '../../vm/natives';
import { folded } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { present } from '../../world/fixtures';
import { keywordsOf } from '../../world/forms/keywords';
import { CLASSIFICATION, findWeather, setWeather } from '../../world/places/weather';
import { setCameraState, setCrosshair } from '../../world/player/camera';
import { controlsByKey, holdKey, keyOfControl, releaseKey } from '../../world/player/input';
import { endRest, startRest } from '../../world/player/rest';
import { raiseActorAction, raiseAnimationEvent } from '../../world/references/animation';
import { readTextFile, scriptPath, writeTextFile } from '../../world/scripting/text-files';
import { closeMenu, openMenu } from '../../world/ui/menus';
import { ANSWERS, NOTIFICATIONS } from '../../world/ui/messages';
import { settled, settling } from './settling';

function keyOf(world: World, control: string): number {
  const code = keyOfControl(world, control);
  if (code < 0) throw new Halt(`no key has the control ${control}${didYouMean(control, controlsByKey(world))}`);
  return code;
}

function changeWeather(world: World, classification: number, chosen: Form | null): void {
  const usual = findWeather(world, classification);
  if (!usual) throw new Halt(`${classification} is no classification of weather: those go from 0 to 3`);
  if (chosen) CLASSIFICATION.set(chosen, classification);
  setWeather(world, chosen ?? usual, false);
}

function notification({ session }: World, index: number): string {
  const shown = NOTIFICATIONS.of(session);
  const text = shown.at(index);
  if (text === undefined) throw new Halt(`there is no notification ${index}: ${counted(shown.length, 'text')} shown`);
  return text;
}

function readDataFile(world: World, path: string): string {
  const text = readTextFile(world, scriptPath(path));
  if (text === undefined) throw new Halt(`there is no file ${path} under Data`);
  return text;
}

/** What a test can do as the player. */
export const PLAYER_ACTIONS: Feature = {
  natives: globals(
    'SedgePlayer',
    {
      ...settling({
        HoldKey: holdKey,
        ReleaseKey: releaseKey,
        OpenMenu: openMenu,
        CloseMenu: closeMenu,
        LookAt: setCrosshair,
        SetCameraState: setCameraState,
        RaiseAnimationEvent: (world, source: Form | null, name: string) =>
          raiseAnimationEvent(world, present(source), name),
        RaiseActorAction: (world, action: number, actor: Form | null, source: Form | null, slot: number) =>
          raiseActorAction(world, action, present(actor), source, slot),
        SedgeStartRest(world, isSleep: boolean, bed: Form | null, hours: number) {
          if (!(hours >= 0 && Number.isFinite(hours))) throw new Halt(`the player cannot rest for ${hours} hours`);
          startRest(world, { isSleep, bed }, hours);
        },
        SedgeEndRest(world, isSleep: boolean, bed: Form | null, hours: number, limit: number) {
          const isInterrupted = limit >= 0 && limit < hours;
          endRest(world, { isSleep, bed }, isInterrupted ? limit : hours, isInterrupted);
        },
      }),
      SedgeKeyOf: keyOf,
      SetWeather: changeWeather,
      Settle: settled,
      AnswerMessage: (world, button: number, box: Form | null) => ANSWERS.of(world).push({ button, box }),
      NotificationCount: ({ session }) => NOTIFICATIONS.of(session).length,
      Notification: notification,
      WasNotified: ({ session }, part: string) =>
        NOTIFICATIONS.of(session).some((text) => folded(text).includes(folded(part))),
      ClearNotifications: ({ session }) => NOTIFICATIONS.clear(session),
      AddKeyword: (_, form: Form | null, keyword: Form | null) => keywordsOf(present(form)).add(present(keyword)),
      RemoveKeyword: (_, form: Form | null, keyword: Form | null) => keywordsOf(present(form)).delete(present(keyword)),
      WriteDataFile: (world, path: string, text: string) => writeTextFile(world, scriptPath(path), text),
      ReadDataFile: readDataFile,
    },
    'stopped',
  ),
};
