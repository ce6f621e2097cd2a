import { sameName } from '../text/caseless';
import { unlessFaulty } from '../text/diagnostic';
import { Ancestry, type ScriptCatalog } from './declarations';
import { recordName } from './findings';
import { hexId, PLAYER_ID } from './form-ids';
import type { PluginFormat } from './formats';
import type { LoadOrder } from './load-order';
import type { AttachedScript, FormRef } from './model';
import type { PluginRecord } from './plugin';
import { REFERENCES } from './types/places';
import { type Alias, QUEST } from './types/quests';

const ALIAS_CLASSES = ['ReferenceAlias', 'LocationAlias', 'RefCollectionAlias'] as const;

export function aliasClassOf({ kind, collection }: Alias): string {
  return ALIAS_CLASSES[kind === 'location' ? 1 : collection ? 2 : 0];
}

const PLAYER: Target = { name: 'PlayerRef', scriptClass: 'Actor', scripts: undefined };

/** A form or an alias, as far as it is known. */
interface Target {
  readonly name: string;
  readonly scriptClass: string;
  /** Undefined if it may have others than those at hand. */
  readonly scripts: readonly AttachedScript[] | undefined;
}

/** Answers what can be attached to a form and what it can be held as. Where it cannot be sure, it finds no fault. */
export class FormClasses {
  private readonly loadOrder: LoadOrder;
  private readonly catalog: ScriptCatalog;
  private readonly format: PluginFormat;
  private readonly gameMaster: string;
  private readonly engineClasses: ReadonlySet<string>;
  private readonly ancestries = new Map<string, Ancestry>();

  constructor(loadOrder: LoadOrder, catalog: ScriptCatalog, format: PluginFormat, gameMaster: string) {
    this.loadOrder = loadOrder;
    this.catalog = catalog;
    this.format = format;
    this.gameMaster = gameMaster.toLowerCase();
    const classes = [...Object.values(format.classes), ...ALIAS_CLASSES, 'Form', 'Alias', 'ActiveMagicEffect'];
    this.engineClasses = new Set(classes.map((name) => name.toLowerCase()));
  }

  ancestry(name: string): Ancestry {
    const key = name.toLowerCase();
    const ancestry = this.ancestries.get(key) ?? new Ancestry(key, this.catalog);
    this.ancestries.set(key, ancestry);
    return ancestry;
  }

  /** The engine class of a script that a form or alias of `scriptClass` cannot have. */
  misfit(script: string, scriptClass: string): string | undefined {
    const base = this.engineClassOf(script);
    if (!base || scriptClass === 'Form' || this.ancestry(scriptClass).includes(base)) return undefined;
    if (scriptClass === 'MagicEffect') return base.toLowerCase() === 'activemagiceffect' ? undefined : base;
    // A base object holds the scripts of the references that are made from it.
    const isPlaceable = scriptClass !== 'Quest' && !this.ancestry(scriptClass).includes('Alias');
    return isPlaceable && this.ancestry(base).includes('ObjectReference') ? undefined : base;
  }

  /** Why a property of a script type cannot hold a form, or an alias of it: the end of a sentence. */
  whyNotA(type: string, form: FormRef, alias: number | undefined): string | undefined {
    const base = this.engineClassOf(type);
    const target = unlessFaulty(() => this.target(form, alias));
    if (typeof target === 'string') return target;
    if (!base || !target) return undefined;
    if (!this.ancestry(target.scriptClass).includes(base)) return `${target.name} is of type ${target.scriptClass}`;
    if (sameName(base, type) || !target.scripts) return undefined;
    const ancestries = target.scripts.map(({ name }) => this.ancestry(name));
    return ancestries.some((one) => !one.isWhole || one.includes(type))
      ? undefined
      : `${target.name} has no such script`;
  }

  /** Why a condition cannot read a variable of a form's scripts: the end of a sentence. */
  whyNotConditional(record: PluginRecord, variable: string): string | undefined {
    const base = record.as(...REFERENCES)?.base;
    const holders = base ? [record, this.loadOrder.find(base)] : [record];
    const ancestries = holders.flatMap((holder) => holder?.values.scripts ?? []).map(({ name }) => this.ancestry(name));
    // An actor has the scripts of its base's templates too.
    if (holders.includes(undefined) || record.scriptClass === 'Actor' || ancestries.some(({ isWhole }) => !isWhole))
      return undefined;
    const key = variable.toLowerCase();
    const scripts = ancestries.flatMap((ancestry) => ancestry.scripts);
    if (scripts.some(({ name, variables }) => !variables && !this.engineClasses.has(name.toLowerCase())))
      return undefined;
    const having = scripts.filter(({ variables }) => variables?.has(key));
    const [first] = having;
    if (!first) {
      const other = /^::(.*)_var$/i.exec(variable)?.[1] ?? `::${variable}_var`;
      const isMiswritten = scripts.some(({ variables }) => variables?.has(other.toLowerCase()));
      return isMiswritten ? `a condition must write it as ${other}` : 'none of its scripts has such a variable';
    }
    if (having.some(({ isConditional, variables }) => isConditional && variables?.get(key))) return undefined;
    return first.variables?.get(key)
      ? `the script ${first.name} is not flagged Conditional`
      : `that variable of ${first.name} is not flagged Conditional`;
  }

  private engineClassOf(script: string): string | undefined {
    return this.ancestry(script).scripts.find(({ name }) => this.engineClasses.has(name.toLowerCase()))?.name;
  }

  /** Text, if there is certainly no such thing. */
  private target(form: FormRef, aliasId: number | undefined): Target | string | undefined {
    const record = this.loadOrder.find(form);
    if (!record) {
      if (form.id === PLAYER_ID && form.plugin.toLowerCase() === this.gameMaster) return PLAYER;
      return this.loadOrder.lacks(form) ? `${form.plugin} has no form ${hexId(form.id)}` : undefined;
    }
    const { scripts = [] } = record.values;
    const name = recordName(record);
    if (aliasId !== undefined) {
      const alias = record.as(QUEST)?.aliases.find(({ id }) => id === aliasId);
      if (!alias) return `${name} has no alias ${aliasId}`;
      return {
        name: `the alias ${alias.name} of ${name}`,
        scriptClass: aliasClassOf(alias),
        scripts: alias.scripts,
      };
    }
    if (record.scriptClass === 'Form' || this.format.variedRecords.includes(record.signature)) return undefined;
    // A reference also has the scripts of its base, and of that one's templates.
    return { name, scriptClass: record.scriptClass, scripts: record.as(...REFERENCES) ? undefined : scripts };
  }
}
