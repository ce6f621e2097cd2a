import type { Json } from '../../mcm/files/json';
import { parseFormName, stemOf, withoutLoadOrder } from '../../mcm/host';
import type { McmRules } from '../../mcm/rules';
import { localId } from '../../plugin/form-ids';
import type { LoadOrder } from '../../plugin/load-order';
import type { PluginRecord } from '../../plugin/plugin';
import type { CompiledClass } from '../../project/compiled-scripts';
import { leafScriptsExtending, scriptExtends } from '../../project/mcm/menu-scripts';
import type { Mod } from '../../project/mod';
import { allScripts } from '../../project/plan';
import type { Advice } from '../../text/advice';
import { sameName } from '../../text/caseless';
import { unlessFaulty } from '../../text/diagnostic';
import type { Reporter } from '../../text/reporter';

/** A script and its ancestors, nearest first. */
export type Lineage = readonly [CompiledClass, ...CompiledClass[]];

/** What a config names is in a plugin or script that is not at hand, or its fault has been reported. */
type Unknown = undefined;

/** The quest that a Skyrim menu runs on, as far as it is known. */
export interface OwnQuest {
  readonly record: PluginRecord | undefined;
  readonly script: string | undefined;
}

/** Finds the forms and scripts that a config names, among the mod's plugins and scripts, and reports those that are not there. */
export class Targets {
  readonly loadOrder: LoadOrder;
  /** The scripts that the menus name. */
  readonly namedScripts: Set<string> = new Set();

  private readonly mod: Mod;
  private readonly rules: McmRules;

  constructor(mod: Mod, loadOrder: LoadOrder, rules: McmRules) {
    this.mod = mod;
    this.loadOrder = loadOrder;
    this.rules = rules;
  }

  /** Every quest of the mod's plugins that has a script which extends MCM_ConfigBase. */
  configQuests(): (OwnQuest & { record: PluginRecord })[] {
    const quests = this.loadOrder.plugins.flatMap(({ records }) =>
      records.filter(({ signature }) => signature === 'QUST'),
    );
    return quests.flatMap((record) =>
      scriptsOn(record).flatMap((script) =>
        scriptExtends(script, 'MCM_ConfigBase', this.mod) ? [{ record, script }] : [],
      ),
    );
  }

  /** With no plugin, the menu's script is known if only one could be it. */
  ownQuestOf(modName: string): OwnQuest {
    const quest = this.configQuests().find(({ record }) => sameName(stemOf(record.form.plugin), modName));
    const scripts = quest ? [] : leafScriptsExtending('MCM_ConfigBase', this.mod);
    return quest ?? { record: undefined, script: scripts.length === 1 ? scripts[0] : undefined };
  }

  form(json: Json | undefined, reporter: Reporter, outcome: string): PluginRecord | Unknown {
    if (typeof json?.value !== 'string') return undefined;
    const warn = (fault: string, advice?: Advice): undefined =>
      void reporter.warning('mcm-form', json, `${fault}, so ${outcome}`, advice);
    const name = parseFormName(json.value, this.rules);
    if (!name) return warn('a form is written as Plugin.esp|800, with its id in hex');
    if (name.id > 0xffffff) {
      const meant = withoutLoadOrder(name.id).toString(16);
      const fix = { written: json.value.slice(json.value.lastIndexOf('|') + 1), meant };
      return warn('this id starts with a load order', { hint: `write ${meant}`, fix });
    }
    const plugin = this.loadOrder.named(name.plugin);
    const record = this.loadOrder.find(
      plugin?.isLight && !this.rules.isStrict ? { ...name, id: localId(name.id, true) } : name,
    );
    if (record || plugin) return record ?? warn(`${plugin?.name} has no form with this id`);
    // Any other plugin may well be installed, but a near miss of the mod's own is more likely a slip.
    const advice = reporter.suggest(
      name.plugin,
      this.loadOrder.plugins.map((other) => other.name),
    );
    return advice && warn(`the mod has no ${name.plugin}`, advice);
  }

  /** `holder` names the form by `formKey`, and perhaps the script by `scriptKey`. */
  script(
    holder: Json,
    [formKey, scriptKey]: readonly [string, string],
    own: OwnQuest | undefined,
    reporter: Reporter,
    outcome: string,
  ): Lineage | Unknown {
    const form = holder.get(formKey);
    const record = form
      ? this.form(form, reporter, own ? "the menu's own quest is used instead" : outcome)
      : own?.record;
    const name = holder.text(scriptKey) || (form ? undefined : own?.script);
    const warn = (place: Json, fault: string): undefined =>
      void reporter.warning('mcm-script', place, `${fault}, so ${outcome}`);
    // A reference has its base's scripts too.
    if (!record || /^(?:ObjectReference|Actor)$/.test(record.scriptClass))
      return name ? this.named(name, holder.at(scriptKey), reporter, outcome) : undefined;

    const attached = scriptsOn(record);
    const label = unlessFaulty(() => record.editorId) ?? 'this form';
    if (name) {
      const found = attached.find((script) => sameName(script, name) || scriptExtends(script, name, this.mod));
      if (found || this.hasUnknownScripts(record)) return this.lineage(found ?? name);
      return warn(
        holder.at(scriptKey),
        `${label} has no script ${name}${attached.length > 0 ? `, only ${attached.join(', ')}` : ''}`,
      );
    }
    if (attached.length === 1) return this.lineage(attached[0] as string);
    if (attached.length === 0) return warn(form ?? holder, `${label} has no script`);
    const result = this.rules.isStrict ? outcome : 'MCM may use the wrong one';
    const fault = `${label} has several scripts and no scriptName chooses one, so ${result}`;
    reporter.warning('mcm-script', form ?? holder, fault, this.choiceAmong(attached, holder, form));
    return undefined;
  }

  /** If just one of a form's scripts has the member that `holder` names, that one is meant. */
  private choiceAmong(scripts: readonly string[], holder: Json, form: Json | undefined): Advice {
    const member = holder.text('propertyName') ?? holder.text('function') ?? '';
    const hasMember = ({ object: { properties, states } }: CompiledClass): boolean =>
      [...properties, ...states.flatMap(({ functions }) => functions)].some(({ name }) => sameName(name, member));
    const [meant, other] = scripts.filter((script) => this.lineage(script)?.some(hasMember));
    if (!meant || other || !form) return { hint: `add a scriptName, one of ${scripts.join(', ')}` };
    const entry = `"scriptName": ${JSON.stringify(meant)}`;
    const replacements = [{ start: form.end, end: form.end, text: `, ${entry}` }];
    return { hint: `add ${entry}`, fix: { title: `Add ${entry}`, replacements } };
  }

  /** In a mod that comes without its scripts, one that is missing says nothing. */
  named(name: string, place: Json, reporter: Reporter, outcome: string): Lineage | Unknown {
    const { plan, scripts } = this.mod;
    const lineage = this.lineage(name);
    if (
      !lineage &&
      scripts.errorsOf(name).length === 0 &&
      !unlessFaulty(() => scripts.find(name)) &&
      allScripts(plan).length > 0
    )
      reporter.warning(
        'mcm-script',
        place,
        `neither the mod nor its imports have a script ${name}; without it, ${outcome}`,
      );
    return lineage;
  }

  hasUnknownScripts(record: PluginRecord): boolean {
    return scriptsOn(record).some((script) => !this.lineage(script));
  }

  /** Undefined unless the script and all its ancestors can be had, since a member may be in any of them. */
  lineage(name: string): Lineage | Unknown {
    const lineage = unlessFaulty(() => this.mod.scripts.lineage(name));
    return lineage?.at(-1)?.object.parent === '' ? (lineage as unknown as Lineage) : undefined;
  }
}

export function scriptsOn(record: PluginRecord): string[] {
  return (unlessFaulty(() => record.values.scripts) ?? [])
    .filter(({ isRemoved }) => !isRemoved)
    .map(({ name }) => name);
}
