import type { Node } from 'jsonc-parser';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { OTHER, TABLE_NAMES, tablesWithin } from '../../plugin/text/outline';
import { RECORD_TYPES } from '../../plugin/types';
import type { Mod } from '../../project/mod';
import { PLUGIN_TEXT, partsOfText } from '../../project/plugins/plugin-files';
import { unlessFaulty } from '../../text/diagnostic';
import { parseLooseJson } from '../../text/json-tree';
import type { SourceFile } from '../../text/source-file';
import { type Choice, entriesOf, innerSpan } from './language';

export interface FormChoice extends Choice {
  /** Empty for a form of another plugin, whose kind the text does not give. */
  readonly signature: string;
  readonly aliases: readonly Choice[];
}

/** Every file of the mod's plugins that are text. */
export function pluginTextFiles({ data, files }: Mod): string[] {
  return data.plugins.filter((path) => PLUGIN_TEXT.test(path)).flatMap((path) => [path, ...partsOfText(path, files)]);
}

/** The forms that those files name, as far as each file can be read while it is typed in. */
export function pluginForms(mod: Mod, paths: readonly string[] = pluginTextFiles(mod)): FormChoice[] {
  return paths.flatMap((path) => {
    const source = unlessFaulty(() => mod.text(path))?.source;
    const root = source && parseLooseJson(source.text);
    if (!source) return [];
    const external = entriesOf(childOf(root, 'external')).map(({ key, value }) =>
      formAt(source, key, '', String(value?.value), undefined),
    );
    return [...external, ...recordsIn(source, root, TABLE_NAMES)];
  });
}

function childOf(node: Node | undefined, key: string): Node | undefined {
  return entriesOf(node).find(({ name }) => name === key)?.value;
}

function recordsIn(source: SourceFile, holder: Node | undefined, tables: readonly string[]): FormChoice[] {
  const records = (signature: string, table: Node | undefined): FormChoice[] =>
    entriesOf(table).flatMap(({ key, value }) => [
      formAt(source, key, signature, `${signature} ${childOf(value, 'id')?.value ?? ''}`.trim(), value),
      ...recordsIn(source, value, tablesWithin(signature)),
    ]);
  return entriesOf(holder)
    .filter(({ name }) => tables.includes(name))
    .flatMap(({ name, value }) =>
      name === OTHER
        ? entriesOf(value).flatMap((inner) => records(inner.name, inner.value))
        : records(RECORD_TYPES.find(({ table }) => table === name)?.signature ?? '', value),
    );
}

function formAt(
  source: SourceFile,
  key: Node,
  signature: string,
  detail: string,
  record: Node | undefined,
): FormChoice {
  const name = childOf(record, 'name')?.value;
  const aliases = entriesOf(childOf(record, 'aliases')).map((alias) => ({
    label: alias.name,
    kind: CompletionItemKind.Field,
    detail: `Alias ${childOf(alias.value, 'id')?.value ?? ''} of ${key.value}`,
    target: { source, span: innerSpan(alias.key) },
  }));
  const doc = typeof name === 'string' ? name : undefined;
  return {
    label: String(key.value),
    kind: CompletionItemKind.Reference,
    detail,
    doc,
    signature,
    aliases,
    target: { source, span: innerSpan(key) },
  };
}
