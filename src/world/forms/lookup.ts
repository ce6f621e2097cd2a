import { localId } from '../../plugin/form-ids';
import type { RawRecord } from '../../plugin/records';
import { sameName } from '../../text/caseless';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { Form } from '../core/objects';
import type { World } from '../core/world';

const NOT_LOADED = 255;

function indexIn(names: readonly string[], name: string): number {
  return names.findIndex((other) => sameName(other, name));
}

function formFromFile({ forms, plugins }: World, id: number, plugin: string): Form | undefined {
  const local = localId(id, indexIn(plugins.light, plugin) >= 0);
  return local === 0 ? undefined : forms.find({ plugin, id: local });
}

function headerText({ plugins }: World, name: string | undefined, field: string): string {
  const plugin = plugins.loadOrder.named(name ?? '');
  return plugin?.fieldsOf(plugin.entries[0] as RawRecord).text(field) ?? '';
}

function pluginInfos(world: World, names: readonly string[]) {
  return names.map((name, index) => ({
    index,
    name,
    author: headerText(world, name, 'CNAM'),
    description: headerText(world, name, 'SNAM'),
  }));
}

function mastersOf({ plugins }: World, name = ''): readonly string[] {
  return plugins.loadOrder.named(name)?.masters ?? [];
}

/** Finding forms and plugins. */
export const FORM_LOOKUP: Feature = {
  natives: [
    ...globals('Game', { GetPlayer: (world) => world.player }),
    ...globals(
      'Game',
      {
        GetForm: ({ forms }, id: number) => forms.findById(id),
        GetFormEx: ({ forms }, id: number) => forms.findById(id),
        GetFormFromFile: formFromFile,
        IsPluginInstalled: ({ plugins }, name: string) => plugins.prefixOf(name) !== undefined,
        GetModCount: ({ plugins }) => plugins.full.length,
        GetModName: ({ plugins }, index: number) => plugins.full[index],
        GetModByName({ plugins }, name: string) {
          // SKSE numbers light plugins on from 256.
          const light = indexIn(plugins.light, name);
          const full = indexIn(plugins.full, name);
          return full >= 0 ? full : light >= 0 ? NOT_LOADED + 1 + light : NOT_LOADED;
        },
        GetLightModCount: ({ plugins }) => plugins.light.length,
        GetLightModName: ({ plugins }, index: number) => plugins.light[index],
        GetLightModByName: ({ plugins }, name: string) => indexIn(plugins.light, name) & 0xffff,
        GetModAuthor: (world, index: number) => headerText(world, world.plugins.full[index], 'CNAM'),
        GetModDescription: (world, index: number) => headerText(world, world.plugins.full[index], 'SNAM'),
        GetModDependencyCount: (world, index: number) => mastersOf(world, world.plugins.full[index]).length,
        GetInstalledPlugins: (world) => pluginInfos(world, world.plugins.full),
        GetInstalledLightPlugins: (world) => pluginInfos(world, world.plugins.light),
        GetPluginDependencies: mastersOf,
      },
      'immediate',
    ),
  ],
};
