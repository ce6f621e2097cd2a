import { localId } from '../../plugin/form-ids';
import type { RawRecord } from '../../plugin/records';
import { sameName } from '../../text/caseless';
import type { HostValue } from '../../vm/natives';
import { SECONDS_PER_HOUR } from '../calendar';
import { raise } from '../events';
import { type Feature, globals, methods } from '../feature';
import type { Form } from '../objects';
import type { World } from '../world';

const NOT_LOADED = 255;

function indexIn(names: readonly string[], name: string): number {
  return names.findIndex((other) => sameName(other, name));
}

function formFromFile({ forms, content }: World, id: number, plugin: string): Form | undefined {
  const local = localId(id, indexIn(content.light, plugin) >= 0);
  return local === 0 ? undefined : forms.find({ plugin, id: local });
}

function headerText({ content }: World, name: string | undefined, field: string): string {
  const plugin = content.loadOrder.named(name ?? '');
  return plugin?.fieldsOf(plugin.entries[0] as RawRecord).text(field) ?? '';
}

function pluginInfos(world: World, names: readonly string[]): HostValue {
  return names.map((name, index) => ({
    index,
    name,
    author: headerText(world, name, 'CNAM'),
    description: headerText(world, name, 'SNAM'),
  }));
}

function mastersOf({ content }: World, name = ''): readonly string[] {
  return content.loadOrder.named(name)?.masters ?? [];
}

/** Persistent references start with the game; the others when they are first reached. */
function begin(world: World, isLoad: boolean): void {
  for (const { form, data } of [...world.content.recordsOf('ObjectReference'), ...world.content.recordsOf('Actor')]) {
    if (data.details.kind === 'reference' && data.details.isPersistent) world.forms.find(form);
  }
  if (isLoad) raise(world.player, 'OnPlayerLoadGame');
}

/** Finding forms and plugins. */
export const FORM_LOOKUP: Feature = {
  begin,
  natives: [
    ...methods<Form>('Form', { GetFormID: (_, form) => form.id }, 'immediate'),
    ...globals('Game', { GetPlayer: (world) => world.player }),
    ...globals(
      'Game',
      {
        GetForm: ({ forms }, id: number) => forms.findById(id),
        GetFormEx: ({ forms }, id: number) => forms.findById(id),
        GetFormFromFile: formFromFile,
        IsPluginInstalled: ({ content }, name: string) => content.prefixOf(name) !== undefined,
        GetModCount: ({ content }) => content.full.length,
        GetModName: ({ content }, index: number) => content.full[index],
        GetModByName({ content }, name: string) {
          // SKSE numbers light plugins on from 256.
          const light = indexIn(content.light, name);
          const full = indexIn(content.full, name);
          return full >= 0 ? full : light >= 0 ? NOT_LOADED + 1 + light : NOT_LOADED;
        },
        GetLightModCount: ({ content }) => content.light.length,
        GetLightModName: ({ content }, index: number) => content.light[index],
        GetLightModByName: ({ content }, name: string) => indexIn(content.light, name) & 0xffff,
        GetModAuthor: (world, index: number) => headerText(world, world.content.full[index], 'CNAM'),
        GetModDescription: (world, index: number) => headerText(world, world.content.full[index], 'SNAM'),
        GetModDependencyCount: (world, index: number) => mastersOf(world, world.content.full[index]).length,
        GetInstalledPlugins: (world) => pluginInfos(world, world.content.full),
        GetInstalledLightPlugins: (world) => pluginInfos(world, world.content.light),
        GetPluginDependencies: mastersOf,
        GetRealHoursPassed: ({ machine }) => machine.clock.seconds('real') / SECONDS_PER_HOUR,
      },
      'immediate',
    ),
  ],
};
