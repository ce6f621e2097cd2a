import { basename } from 'node:path';
import type { JSONPath } from 'jsonc-parser';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { scriptsOn } from '../../check/mcm/targets';
import type { FolderPaths, McmPaths } from '../../mcm/files/find-files';
import { parseIni } from '../../mcm/files/ini';
import { configShape, keybindsShape } from '../../mcm/files/read-config';
import { expectationOf, type Shape } from '../../mcm/files/shape';
import { parseTranslations } from '../../mcm/files/translations';
import { parseFormName } from '../../mcm/host';
import type { McmRules } from '../../mcm/rules';
import { localId } from '../../plugin/form-ids';
import type { LoadOrder } from '../../plugin/load-order';
import type { PluginRecord } from '../../plugin/plugin';
import { leafScriptsExtending } from '../../project/mcm/menu-scripts';
import type { Mod } from '../../project/mod';
import { readModPlugins } from '../../project/plugins/mod-plugins';
import { unlessFaulty } from '../../text/diagnostic';
import { type Choice, type JsonLanguage, type Place, type Slot, textBeside, wholeText } from './language';
import { MCM_KEY_DOCS } from './mcm-keys';
import { pluginForms } from './plugin-forms';
import { entityChoice, type MemberKind, type ScriptChoices } from './script-choices';

export interface MenuFile {
  readonly path: string;
  readonly folder: FolderPaths;
  readonly paths: McmPaths;
  readonly rules: McmRules;
}

const FORM_KEYS = ['form', 'sourceForm', 'listFromForm'];

/** A menu's `config.json` or `keybinds.json`. Scripts are known by their declarations, so none needs to compile. */
export class McmLanguage implements JsonLanguage {
  private readonly file: MenuFile;
  private readonly mod: Mod;
  private readonly scripts: ScriptChoices;
  private knownPlugins: LoadOrder | undefined = undefined;

  constructor(file: MenuFile, mod: Mod, scripts: ScriptChoices) {
    this.file = file;
    this.mod = mod;
    this.scripts = scripts;
  }

  slots(place: Place): Slot[] {
    return wholeText(place, (typed) => (place.isKey ? this.keys(place) : this.values(place, typed)));
  }

  private keys({ path }: Place): Choice[] {
    const shape = narrowed(this.shapeAt(path.slice(0, -1)), 'object');
    return Object.entries(typeof shape === 'object' && 'keys' in shape ? shape.keys : {}).map(([label, inner]) => ({
      label,
      kind: CompletionItemKind.Property,
      detail: expectationOf(inner),
      doc: MCM_KEY_DOCS[label],
    }));
  }

  private values(place: Place, typed: string): Choice[] {
    const key = place.path.at(-1);
    const shape = this.shapeAt(place.path);
    if (shape === 'boolean')
      return ['true', 'false'].map((label) => ({ label, kind: CompletionItemKind.Keyword, isBare: true }));
    if (typeof shape === 'object' && 'oneOf' in shape)
      return shape.oneOf.filter(Boolean).map((label) => ({ label, kind: CompletionItemKind.EnumMember }));
    if (key === 'script' || key === 'scriptName') return this.scripts.scripts(typed);
    if (key === 'propertyName') return this.members(place, 'property');
    if (key === 'function') {
      const type = textBeside(place, 'type');
      return type === 'CallExternalFunction'
        ? []
        : this.members(place, type === 'CallGlobalFunction' ? 'global' : 'function');
    }
    if (FORM_KEYS.includes(String(key))) return this.forms(place.text);
    if (key === 'id') return this.file.path === this.file.folder.config ? this.settings() : [];
    return typed.startsWith('$') ? this.translations() : [];
  }

  private shapeAt(path: JSONPath): Shape | undefined {
    const { path: file, folder, rules } = this.file;
    return path.reduce<Shape | undefined>(
      (outer, step) => {
        const shape = narrowed(outer, typeof step === 'number' ? 'array' : 'object');
        if (typeof shape !== 'object') return undefined;
        return 'each' in shape
          ? shape.each
          : 'keys' in shape && Object.hasOwn(shape.keys, step)
            ? shape.keys[step]
            : undefined;
      },
      file === folder.config ? configShape(rules) : keybindsShape(rules),
    );
  }

  private members(place: Place, kind: MemberKind): Choice[] {
    const named = textBeside(place, 'scriptName') || textBeside(place, 'script');
    const form = textBeside(place, 'form') ?? textBeside(place, 'sourceForm');
    const record = named || form === undefined ? undefined : this.recordOf(form);
    const scripts = named
      ? [named]
      : record
        ? scriptsOn(record)
        : form === undefined
          ? leafScriptsExtending('MCM_ConfigBase', this.mod)
          : [];
    if (scripts.length === 0 && !record) return this.scripts.guesses(kind);
    return scripts.flatMap((script) => this.scripts.members(script, kind)).map(entityChoice);
  }

  private plugins(): LoadOrder {
    this.knownPlugins ??= readModPlugins(this.mod).loadOrder;
    return this.knownPlugins;
  }

  private recordOf(written: string): PluginRecord | undefined {
    const name = parseFormName(written, this.file.rules);
    const isLight = name && this.plugins().named(name.plugin)?.isLight;
    return name && unlessFaulty(() => this.plugins().find(isLight ? { ...name, id: localId(name.id, true) } : name));
  }

  /** The one that is written, however its id is padded, and then those of the mod that a menu can use. */
  private forms(written: string): Choice[] {
    const declared = pluginForms(this.mod);
    const choiceOf = (record: PluginRecord, label: string): Choice => ({
      label,
      kind: CompletionItemKind.Reference,
      detail: `${record.scriptClass} ${record.editorId ?? ''}`.trim(),
      doc: scriptsOn(record).length > 0 ? `Its scripts: ${scriptsOn(record).join(', ')}.` : undefined,
      target: declared.find(({ label: name }) => name === record.editorId)?.target,
    });
    const own = this.plugins().plugins.flatMap((plugin) =>
      ['QUST', 'GLOB', 'FLST'].flatMap((signature) => plugin.recordsOf(signature)),
    );
    const record = this.recordOf(written);
    const labelOf = ({ form }: PluginRecord): string => `${form.plugin}|${form.id.toString(16).toUpperCase()}`;
    return (
      unlessFaulty(() => [
        ...(record ? [choiceOf(record, written)] : []),
        ...own.map((each) => choiceOf(each, labelOf(each))),
      ]) ?? []
    );
  }

  private settings(): Choice[] {
    const { folder, rules } = this.file;
    const source = unlessFaulty(() => (folder.defaults ? this.mod.text(folder.defaults).source : undefined));
    if (!source) return [];
    return parseIni(source.text, rules).entries.map(({ id, key, value, keySpan }) => ({
      label: id,
      kind: CompletionItemKind.Value,
      detail: `${key}=${value}`,
      target: { source, span: keySpan },
    }));
  }

  private translations(): Choice[] {
    const { paths, rules } = this.file;
    const english = paths.translations.filter((path) => basename(path).toLowerCase().endsWith(`_${rules.english}.txt`));
    return english.flatMap((path) => {
      const source = unlessFaulty(() => this.mod.text(path))?.source;
      return parseTranslations(source?.text ?? '').map(({ key, text, start }) => ({
        label: key,
        kind: CompletionItemKind.Text,
        doc: text,
        target: source && { source, span: { start, end: start + key.length } },
      }));
    });
  }
}

function narrowed(shape: Shape | undefined, type: 'array' | 'object'): Shape | undefined {
  return typeof shape === 'object' && 'either' in shape ? shape.either()[type] : shape;
}
