import { LIGHT_INDEX } from '../../plugin/form-ids';
import { sameName } from '../../text/caseless';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import type { Form } from '../core/objects';
import { rulesOf } from '../core/rules';
import type { World } from '../core/world';

const NOT_LOADED = 255;
/** SKSE numbers light plugins on from here. */
const FIRST_LIGHT = 256;

function indexIn(names: readonly string[], name: string): number {
  return names.findIndex((other) => sameName(other, name));
}

function formFromFile({ forms, plugins }: World, id: number, plugin: string): Form | undefined {
  const form = plugins.formIn(plugin, id);
  return form.id === 0 ? undefined : forms.find(form);
}

function pluginNamed({ plugins }: World, name = '') {
  return plugins.loadOrder.named(name);
}

/** F4SE gives every light plugin the index that they share. */
function pluginInfos(world: World, names: readonly string[], sharedIndex?: number) {
  return names.map((name, index) => {
    const { author = '', description = '' } = pluginNamed(world, name) ?? {};
    return { index: sharedIndex ?? index, name, author, description };
  });
}

const mastersOf = (world: World, name?: string): readonly string[] => pluginNamed(world, name)?.masters ?? [];
const lightAt = ({ plugins }: World, index: number): string | undefined => plugins.light[index];

function nameAt(world: World, index: number): string | undefined {
  return index >= FIRST_LIGHT ? lightAt(world, index - FIRST_LIGHT) : world.plugins.full[index];
}

function indexOf({ plugins }: World, name: string): number {
  const light = indexIn(plugins.light, name);
  const full = indexIn(plugins.full, name);
  return full >= 0 ? full : light >= 0 ? FIRST_LIGHT + light : NOT_LOADED;
}

/** Finding forms and plugins. */
export const FORM_LOOKUP: Feature = {
  natives: globals('Game', {
    GetPlayer: (world) => world.player,
    GetForm: (world, id) => (id < 0 && rulesOf(world).getFormIsSigned ? null : world.forms.findById(id)),
    GetFormEx: ({ forms }, id) => forms.findById(id),
    GetFormFromFile: formFromFile,
    IsPluginInstalled: ({ plugins }, name) => plugins.prefixOf(name) !== undefined,
    GetModCount: ({ plugins }) => plugins.full.length,
    GetModName: nameAt,
    GetModByName: indexOf,
    GetModAuthor: (world, index) => pluginNamed(world, nameAt(world, index))?.author,
    GetModDescription: (world, index) => pluginNamed(world, nameAt(world, index))?.description,
    GetModDependencyCount: (world, index) => mastersOf(world, nameAt(world, index)).length,
    GetLightModCount: ({ plugins }) => plugins.light.length,
    GetLightModName: lightAt,
    GetLightModByName: ({ plugins }, name) => indexIn(plugins.light, name) & 0xffff,
    GetLightModAuthor: (world, index) => pluginNamed(world, lightAt(world, index))?.author,
    GetLightModDescription: (world, index) => pluginNamed(world, lightAt(world, index))?.description,
    GetLightModDependencyCount: (world, index) => mastersOf(world, lightAt(world, index)).length,
    GetInstalledPlugins: (world) => pluginInfos(world, world.plugins.full),
    GetInstalledLightPlugins: (world) => pluginInfos(world, world.plugins.light, LIGHT_INDEX),
    GetPluginDependencies: mastersOf,
  }),
};
