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
  readonly member?: { readonly kind: Entity['kind']; readonly name: string };
}

/** The places in a mod's plugins and MCM configs that have the entity's name. */
export function bindingsOf(project: Project, context: Context, entity: Entity): string[] {
  const { kind, node, owner } = entity;
  const binds = ({ script, member }: Binding): boolean => {
    if (kind === 'script') return script.toLowerCase() === owner.key;
    if (member?.kind !== kind || member.name.toLowerCase() !== node.name.key) return false;
    // A struct can be the type of any script's property.
    return kind === 'member' || context.lineageOf(script.toLowerCase()).includes(owner.key);
  };
  const places = new Set<string>();
  for (const binding of pluginBindings(project.mod())) if (binds(binding)) places.add(binding.place);
  return [...places];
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
    yield { place, script: fragment.script, member: { kind: 'function', name: fragment.function } };
  }
}

function* scriptBindings({ name: script, properties }: AttachedScript, place: string): Iterable<Binding> {
  yield { place, script };
  for (const { name, value } of properties) {
    yield { place, script, member: { kind: 'property', name } };
    for (const item of value.type === 'array' ? value.items : [value]) {
      for (const member of item.type === 'struct' ? item.members : [])
        yield { place, script, member: { kind: 'member', name: member.name } };
    }
  }
}
