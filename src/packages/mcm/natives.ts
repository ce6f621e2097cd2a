import { Fallout4Menu } from '../../mcm/panels/fallout4-menu';
import { HELPER_FUNCTIONS } from '../../mcm/panels/helper-menu';
import { type Arguments, skyUiFunctions } from '../../mcm/panels/skyui-functions';
import { TYPE_NAMES, type Value, type ValueType } from '../../mcm/values';
import { Pause } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { send } from '../../world/core/events';
import type { WorldNative } from '../../world/core/natives';
import { globals, methods, recorded, selfOf } from '../../world/core/natives';
import { caller, subscribe, unsubscribe } from '../../world/core/subscriptions';
import type { World } from '../../world/core/world';
import { EXTERNAL_TOPIC } from './world-host';
import type { WorldMenus } from './world-menus';

type MenusOf = (world: World) => WorldMenus;

/** They only move or fade a HUD widget, which is not drawn. */
const WIDGET_FUNCTIONS = [
  ...['TweenToX', 'TweenToY', 'TweenTo', 'FadeTo'],
  ...['ClientInfo', 'Alpha', 'HAnchor', 'VAnchor', 'PositionX', 'PositionY', 'Modes'].map(
    (part) => `UpdateWidget${part}`,
  ),
];

export function mcmNatives(menusOf: MenusOf): WorldNative[] {
  return [
    ...settingNatives(menusOf),
    ...skyUiNatives(menusOf),
    ...recorded('SKI_WidgetBase', Object.fromEntries(WIDGET_FUNCTIONS.map((name) => [name, null])), 'immediate'),
    ...Object.entries(HELPER_FUNCTIONS).flatMap(([name, run]) =>
      methods(
        'MCM_ConfigBase',
        { [name]: (world, _, ...args: Arguments) => run(menusOf(world).helperOf(selfOf(world)), args) },
        'immediate',
      ),
    ),
    ...globals(
      'MCM',
      {
        IsInstalled: () => true,
        GetVersionCode: (world) => menusOf(world).mcm.files.rules.versionCode,
        RefreshMenu(world) {
          const { current } = menusOf(world).mcm;
          if (current instanceof Fallout4Menu) current.refresh();
        },
      },
      'immediate',
    ),
    ...methods(
      'ScriptObject',
      {
        RegisterForExternalEvent: (world, _, name: string, callback: string) =>
          subscribe(caller(world), EXTERNAL_TOPIC + name, callback),
        UnregisterForExternalEvent: (world, _, name: string) => unsubscribe(caller(world), EXTERNAL_TOPIC + name),
      },
      'immediate',
    ),
  ];
}

function settingNatives(menusOf: MenusOf): WorldNative[] {
  const ownName = (world: World): string => menusOf(world).panelOf(selfOf(world)).id;
  return Object.entries(TYPE_NAMES).flatMap(([key, word]) => {
    const type = key as ValueType;
    const get = (world: World, modName: string, id: string): Value =>
      menusOf(world).mcm.settings.get(modName, id, type);
    const set = (world: World, modName: string, id: string, value: Value): void =>
      menusOf(world).mcm.settings.set(modName, id, type, value);
    return [
      ...globals('MCM', { [`GetModSetting${word}`]: get, [`SetModSetting${word}`]: set }, 'immediate'),
      ...methods(
        'MCM_ConfigBase',
        {
          [`GetModSetting${word}`]: (world, _, id: string) => get(world, ownName(world), id),
          [`SetModSetting${word}`]: (world, _, id: string, value: Value) => set(world, ownName(world), id, value),
        },
        'immediate',
      ),
    ];
  });
}

function skyUiNatives(menusOf: MenusOf): WorldNative[] {
  /** For each stack that is showing a message, the answer once there is one. */
  const answers = new WeakMap<Stack, boolean | undefined>();
  const panelOf = (world: World): ReturnType<WorldMenus['panelOf']> => menusOf(world).panelOf(selfOf(world));
  const immediate = Object.entries(skyUiFunctions()).flatMap(([name, run]) => {
    // SkyUI only traces a misuse, and real mods live with many.
    const complain = (world: World) => (fault: string) =>
      world.machine.report('warning', `${selfOf(world).script.name}.${name} has no effect: ${fault}`);
    return methods(
      'SKI_ConfigBase',
      { [name]: (world, _, ...args: Arguments) => run(panelOf(world), args, complain(world)) },
      'immediate',
    );
  });
  const waiting = methods(
    'SKI_ConfigBase',
    {
      SedgeAwaitManager(world) {
        menusOf(world).list(selfOf(world));
        send(selfOf(world), 'OnConfigManagerReady', 'SKICP_configManagerReady', '', 0, null);
      },
      ShowMessage(world, _, text: string, canCancel: boolean, accept: string, cancel: string) {
        const { stack } = world.call;
        if (!answers.has(stack)) {
          answers.set(stack, undefined);
          panelOf(world).ask({ text, accept, cancel: canCancel ? cancel : '' }, (accepts) =>
            menusOf(world).host.afterScripts(() => answers.set(stack, accepts)),
          );
        }
        const answer = answers.get(stack);
        if (answer === undefined) return new Pause('retry');
        answers.delete(stack);
        return answer;
      },
    },
    'stopped',
  );
  return [...immediate, ...waiting];
}
