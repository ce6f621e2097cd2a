import { basename, dirname } from 'node:path';
import { namesUsedByMenus } from '../../check/mcm/checker';
import type { Context } from '../../papyrus/semantics/context';
import type { Entity } from '../../papyrus/semantics/observer';
import type { AttachedScript, FormData } from '../../plugin/model';
import type { Mod } from '../../project/mod';
import { readModPlugins } from '../../project/plugins/mod-plugins';
import { unlessFaulty } from '../../text/diagnostic';
import type { Project } from '../workspace/project';

/** A use of a script's name, or of one of its members', by a file that is not a script. */
interface Binding {
  readonly place: string;
  readonly script: string;
  readonly member?: { readonly kinds: readonly Entity['kind'][]; readonly name: string };
}

/** The places in a mod's plugins and MCM configs that have the entity's name. */
export function bindingsOf(project: Project, context: Context, entity: Entity): string[] {
  const { kind, node, owner } = entity;
  const binds = ({ script, member }: Binding): boolean => {
    if (kind === 'script') return !member && script.toLowerCase() === owner.key;
    if (!member?.kinds.includes(kind) || member.name.toLowerCase() !== node.name.key) return false;
    // A struct can be the type of any script's property.
    return kind === 'member' || context.lineageOf(script.toLowerCase()).includes(owner.key);
  };
  const places = new Set<string>();
  const mod = project.mod();
  for (const binding of [...pluginBindings(mod), ...menuBindings(mod)]) if (binds(binding)) places.add(binding.place);
  return [...places];
}

function menuBindings(mod: Mod): Binding[] {
  return (unlessFaulty(() => namesUsedByMenus(mod)) ?? []).map(({ file, line, script, member }) => ({
    place: `the MCM file ${basename(dirname(file))}/${basename(file)}, line ${line}`,
    script,
    member: member === undefined ? undefined : { kinds: ['property', 'function'], name: member },
  }));
}

function* pluginBindings(mod: Mod): Iterable<Binding> {
  for (const plugin of readModPlugins(mod).loadOrder.plugins) {
    for (const record of plugin.records) {
      const data = unlessFaulty(() => record.data);
      if (data)
        yield* formBindings(
          data,
          `the plugin ${plugin.name}, on ${data.editorId || `form ${record.form.id.toString(16)}`}`,
        );
    }
  }
}

function* formBindings({ scripts, fragments, details }: FormData, place: string): Iterable<Binding> {
  const quest = details.kind === 'quest' ? details : undefined;
  for (const script of [...scripts, ...(quest?.aliases.flatMap((alias) => alias.scripts) ?? [])])
    yield* scriptBindings(script, place);
  const ofStages = quest?.stages.flatMap(({ entries }) => entries.flatMap(({ fragment }) => fragment ?? [])) ?? [];
  for (const fragment of [...fragments, ...ofStages]) {
    yield { place, script: fragment.script };
    yield { place, script: fragment.script, member: { kinds: ['function'], name: fragment.function } };
  }
}

function* scriptBindings({ name: script, properties }: AttachedScript, place: string): Iterable<Binding> {
  yield { place, script };
  for (const { name, value } of properties) {
    yield { place, script, member: { kinds: ['property'], name } };
    for (const item of value.type === 'array' ? value.items : [value]) {
      for (const member of item.type === 'struct' ? item.members : [])
        yield { place, script, member: { kinds: ['member'], name: member.name } };
    }
  }
}
