import { basename, dirname } from 'node:path';
import type { Context } from '../../papyrus/semantics/context';
import type { Entity } from '../../papyrus/semantics/observer';
import type { AttachedScript } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import { QUEST } from '../../plugin/types/quests';
import type { Mod } from '../../project/mod';
import { readModPlugins } from '../../project/plugins/mod-plugins';
import { PLUGIN_TEXT } from '../../project/plugins/plugin-files';
import { unlessFaulty } from '../../text/diagnostic';
import { type JsonMention, jsonMentionsOf } from '../json/json-mentions';
import type { Project } from '../workspace/project';

export interface OutsideNames {
  /** In the plugins' texts and the menus. */
  readonly changed: readonly JsonMention[];
  /** In words, the places that a rename cannot change, and those that it changes by a guess. */
  readonly left: readonly string[];
  readonly guessed: readonly string[];
}

/** A use of a script's name, or of one of its members', by a plugin that has no text. */
interface Binding {
  readonly place: string;
  readonly script: string;
  readonly member?: { readonly kinds: readonly Entity['kind'][]; readonly name: string };
}

/** Where the files of a mod that are not scripts have an entity's name. */
export function outsideNames(project: Project, context: Context, entity: Entity): OutsideNames {
  const { files } = project.mod();
  const mentions = jsonMentionsOf(project, entity);
  const canChange = ({ certainty, source }: JsonMention): boolean =>
    certainty !== 'doubtful' && !files.archiveOf(source.path);
  const placeOf = ({ source, start }: JsonMention): string =>
    `${basename(dirname(source.path))}/${basename(source.path)}, line ${source.lineAt(start)}`;
  const changed = mentions.filter(canChange);
  return {
    changed,
    left: [...bindingsOf(project, context, entity), ...mentions.filter((mention) => !canChange(mention)).map(placeOf)],
    guessed: changed.filter(({ certainty }) => certainty === 'likely').map(placeOf),
  };
}

function bindingsOf(project: Project, context: Context, entity: Entity): string[] {
  const { kind, node, owner } = entity;
  const binds = ({ script, member }: Binding): boolean => {
    if (kind === 'script') return !member && script.toLowerCase() === owner.key;
    if (!member?.kinds.includes(kind) || member.name.toLowerCase() !== node.name.key) return false;
    // A struct can be the type of any script's property.
    return kind === 'member' || context.lineageOf(script.toLowerCase()).includes(owner.key);
  };
  const places = new Set<string>();
  for (const binding of pluginBindings(project.mod())) if (binds(binding)) places.add(binding.place);
  return [...places];
}

function* pluginBindings(mod: Mod): Iterable<Binding> {
  for (const [path, { plugin }] of readModPlugins(mod).byFile) {
    if (PLUGIN_TEXT.test(path)) continue;
    for (const record of plugin.records) yield* unlessFaulty(() => [...formBindings(record)]) ?? [];
  }
}

function* formBindings(record: PluginRecord): Iterable<Binding> {
  const { scripts = [], fragments = [] } = record.values;
  const place = `the plugin ${record.plugin.name}, on ${record.editorId || `form ${record.form.id.toString(16)}`}`;
  for (const script of [...scripts, ...(record.as(QUEST)?.aliases.flatMap((alias) => alias.scripts) ?? [])])
    yield* scriptBindings(script, place);
  for (const fragment of fragments) {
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
