// What the mod's plugins tell of the forms that they name. The Creation Kit fills a property with the form of the same
// name, so properties give the game's forms their names even with no game, and a field's kind gives them their classes.

import { unlessFaulty } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import { formKey } from './form-ids';
import { scriptClassOf } from './formats';
import type { LoadOrder } from './load-order';
import type { AttachedScript, FormRef } from './model';
import type { PluginRecord } from './plugin';
import { QUEST } from './types/quests';
import { formIn, readValues } from './values';

/** A form, or an alias of a quest. */
export interface Named {
  readonly form: FormRef;
  readonly alias: number | undefined;
}

/** They are most of a large plugin, and name few kinds of form that others do not. */
const BULKY = new Set(['REFR', 'ACHR', 'INFO', 'DIAL', 'CELL', 'NAVM', 'NAVI', 'LAND', 'PACK', 'SCEN', 'STAT']);
/** A cast could no longer make an actor of it. */
const TOO_VAGUE = new Set(['Form', 'ObjectReference']);
/** Many authors write `pGold001` for Gold001. */
const PREFIXED = /^p[A-Z]/;

interface Names {
  /** By a name in lower case, what each property of that name holds. */
  readonly uses: Map<string, Named[]>;
  /** By the form's key. */
  readonly spellings: Map<string, string[]>;
}

/** The one that more than half of them are. */
function majority<Item>(items: readonly Item[] = [], keyOf: (item: Item) => string): Item | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return items.find((item) => 2 * (counts.get(keyOf(item)) as number) > items.length);
}

/** Each index is made when it is first asked. A damaged record is left out, and is reported when it is reached. */
export class BorrowedForms {
  private readonly loadOrder: LoadOrder;
  private knownNames: Names | undefined = undefined;
  private knownClasses: Map<string, string> | undefined = undefined;

  constructor(loadOrder: LoadOrder) {
    this.loadOrder = loadOrder;
  }

  /** What the properties of this name hold, if most agree. */
  find(name: string): Named | undefined {
    return majority(this.names.uses.get(name.toLowerCase()), ({ form, alias }) => `${formKey(form)}/${alias}`);
  }

  nameOf(form: FormRef): string | undefined {
    const spellings = this.names.spellings.get(formKey(form));
    return majority(spellings, (name) => name.toLowerCase()) ?? spellings?.[0];
  }

  /** The engine class that some field needs it to have. */
  classOf(form: FormRef): string | undefined {
    this.knownClasses ??= this.indexClasses();
    return this.knownClasses.get(formKey(form));
  }

  private get records(): PluginRecord[] {
    return this.loadOrder.plugins.flatMap((plugin) => unlessFaulty(() => plugin.records) ?? []);
  }

  private get names(): Names {
    if (this.knownNames) return this.knownNames;
    const names: Names = { uses: new Map(), spellings: new Map() };
    const scripts = this.records.flatMap((record) => unlessFaulty(() => scriptsIn(record)) ?? []);
    for (const { name, value } of scripts.flatMap(({ properties }) => properties)) {
      if (value.type !== 'object' || !value.form) continue;
      const bare = PREFIXED.test(name) ? name.slice(1) : name;
      const named = { form: value.form, alias: value.alias };
      for (const key of new Set([name, bare])) entryOf(names.uses, key.toLowerCase(), () => []).push(named);
      if (value.alias === undefined) entryOf(names.spellings, formKey(value.form), () => []).push(bare);
    }
    this.knownNames = names;
    return names;
  }

  private indexClasses(): Map<string, string> {
    const classes = new Map<string, string>();
    for (const record of this.records.filter(({ signature }) => !BULKY.has(signature))) {
      const formOf = (id: number, [kind, other]: readonly string[]): FormRef | undefined => {
        const form = formIn(record.plugin, id);
        const className = kind && !other ? scriptClassOf(kind, record.plugin.game) : 'Form';
        if (form && !TOO_VAGUE.has(className)) entryOf(classes, formKey(form), () => className);
        return form;
      };
      unlessFaulty(() => readValues(record, { formOf }));
    }
    return classes;
  }
}

function scriptsIn(record: PluginRecord): AttachedScript[] {
  if (!record.fields.some(({ signature }) => signature === 'VMAD')) return [];
  return [record.values, ...(record.as(QUEST)?.aliases ?? [])].flatMap(({ scripts = [] }) => scripts);
}
