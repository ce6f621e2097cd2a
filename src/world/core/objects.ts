// What scripts can be attached to: forms, aliases, and things that come to an end, such as active effects. An object
// has only its identity here. All else that the engine knows of it is in parts, which the subjects declare.

import type { AttachedScript, FormRef } from '../../plugin/model';
import type { PluginRecord } from '../../plugin/plugin';
import type { RecordType } from '../../plugin/schema/record-type';
import { REFERENCES } from '../../plugin/types/places';
import { type Alias, QUEST } from '../../plugin/types/quests';
import { sameName } from '../../text/caseless';
import { Handle } from '../../vm/instance';
import type { ScriptClass } from '../../vm/script-class';
import type { ObjectPart } from './part';
import { Part, surviving } from './part';
import type { World } from './world';

/** The game keeps the editor ids of only a few kinds of form, and so logs the others without one. */
const NAMED_IN_LOGS = new Set(['quest', 'keyword', 'globalvariable', 'race', 'cell', 'worldspace', 'voicetype']);

/** Anything in the world that can have scripts. What the engine knows of it is kept in its parts (part.ts). */
export abstract class GameObject extends Handle {
  readonly world: World;
  /** The same in every save of one game. */
  readonly key: string;
  parts: Map<string, unknown> = new Map();

  constructor(world: World, key: string) {
    super();
    this.world = world;
    this.key = key;
  }

  /** What its plugin attaches to it, or to the object that it is made from. */
  abstract pluginScripts(): readonly AttachedScript[];

  /** Whether only a master attaches this one of them, so that it does not start with the object. */
  abstract isDormant(script: AttachedScript): boolean;

  /** Whether its engine class is, or extends, this one. */
  is(className: string): boolean {
    return this.world.program.findClass(this.className)?.is(className.toLowerCase()) ?? false;
  }
}

export class Form extends GameObject {
  /** Undefined for a form that was made while the game ran. */
  readonly ref: FormRef | undefined;
  /** With its load-order byte, unsigned. */
  readonly id: number;
  readonly record: PluginRecord | undefined;
  editorId: string;
  /** For a stand-in, as much as is known so far. */
  knownClass: string;
  /** Of a reference that was made while the game ran, or of a clone. */
  madeFrom: Form | undefined = undefined;

  constructor(world: World, key: string, id: number, ref?: FormRef, record?: PluginRecord) {
    super(world, key);
    this.id = id;
    this.ref = ref;
    this.record = record;
    this.editorId = record?.editorId ?? '';
    this.knownClass = record?.scriptClass ?? 'Form';
  }

  get className(): string {
    return this.knownClass;
  }

  /** A form of a master that is not at hand, of which nothing is known but what scripts take it for. */
  get isStandIn(): boolean {
    return this.ref !== undefined && this.record === undefined;
  }

  /** What a reference is a copy of. */
  get base(): Form | undefined {
    return this.madeFrom ?? this.world.forms.find(this.as(...REFERENCES)?.base);
  }

  /** The named values of its record. Undefined if that is of none of these kinds, or if it has no record. */
  as<Values>(...types: readonly RecordType<Values>[]): Values | undefined {
    return this.record?.as(...types);
  }

  /** Those that records of many kinds have, such as a name and keywords. */
  get values(): PluginRecord['values'] | undefined {
    return this.record?.values;
  }

  describe(): string {
    const name = NAMED_IN_LOGS.has(this.knownClass.toLowerCase()) ? this.editorId : '';
    return `${name} (${this.id.toString(16).toUpperCase().padStart(8, '0')})`;
  }

  pluginScripts(): readonly AttachedScript[] {
    const own = this.values?.scripts ?? [];
    const inherited = this.base?.values?.scripts ?? [];
    if (inherited.length === 0) return own;
    const merged = new Map<string, AttachedScript>();
    for (const script of [...inherited, ...own]) {
      const key = script.name.toLowerCase();
      const properties = [...(merged.get(key)?.properties ?? []), ...script.properties];
      const latest = new Map(properties.map((property) => [property.name.toLowerCase(), property]));
      merged.set(key, { ...script, properties: [...latest.values()] });
    }
    return [...merged.values()];
  }

  isDormant({ name }: AttachedScript): boolean {
    const starts = (record: PluginRecord | undefined): boolean =>
      !this.world.plugins.isDormant(record) && !!record?.values.scripts?.some((script) => sameName(script.name, name));
    return !starts(this.record) && !starts(this.base?.record);
  }

  override adapt(script: ScriptClass): void {
    this.world.scripts.wake(this, script);
    // Asking whether a reference is an actor must not make it one.
    if (this.isStandIn && (this.knownClass === 'Form' || !this.world.scripts.isEngineClass(script)))
      this.assume(script);
  }

  /** Takes a stand-in for what a property declares it to be, where that does not contradict what is known. */
  assume(script: ScriptClass): void {
    const { scripts } = this.world;
    const engineClass = scripts.engineClassOf(script);
    if (!this.isStandIn || !engineClass) return;
    if (engineClass.is(this.knownClass.toLowerCase())) this.knownClass = engineClass.name;
    const isMissing = engineClass !== script && !this.instances.some((instance) => instance.script.is(script.type.key));
    if (isMissing && scripts.fits(script, this)) scripts.attach(this, script);
  }
}

export class AliasObject extends GameObject {
  readonly quest: Form;
  readonly id: number;
  /** Undefined for an alias of a stand-in, or one that a test made. */
  readonly definition: Alias | undefined;
  name: string;
  knownClass: string;

  constructor(quest: Form, id: number) {
    super(quest.world, `${quest.key}/${id}`);
    this.quest = quest;
    this.id = id;
    this.definition = quest.as(QUEST)?.aliases.find((alias) => alias.id === id);
    this.name = this.definition?.name ?? '';
    const classes = { reference: 'ReferenceAlias', location: 'LocationAlias', collection: 'RefCollectionAlias' };
    this.knownClass = this.definition
      ? classes[this.definition.collection ? 'collection' : this.definition.kind]
      : 'Alias';
  }

  get className(): string {
    return this.knownClass;
  }

  describe(): string {
    return `alias ${this.name} on quest ${this.quest.describe()}`;
  }

  pluginScripts(): readonly AttachedScript[] {
    return this.definition?.scripts ?? [];
  }

  isDormant(): boolean {
    return this.world.plugins.isDormant(this.quest.record);
  }

  override adapt(script: ScriptClass): void {
    this.world.scripts.wake(this, script);
    const engineClass = this.world.scripts.engineClassOf(script);
    if (this.knownClass === 'Alias' && engineClass?.is('alias')) this.knownClass = engineClass.name;
  }
}

/** An object of the engine that is no form and comes to an end, such as an active magic effect. */
export class Transient extends GameObject {
  readonly knownClass: string;
  readonly description: string;
  /** The form whose scripts it runs. */
  source: Form | undefined = undefined;
  hasEnded = false;

  constructor(world: World, key: string, className: string, description: string) {
    super(world, key);
    this.knownClass = className;
    this.description = description;
  }

  get className(): string {
    return this.knownClass;
  }

  override get isBound(): boolean {
    return !this.hasEnded;
  }

  describe(): string {
    return this.description;
  }

  pluginScripts(): readonly AttachedScript[] {
    return this.source?.values?.scripts ?? [];
  }

  isDormant(): boolean {
    return this.world.plugins.isDormant(this.source?.record);
  }
}

/** A reference or location alias holds at most one. */
export const HELD: ObjectPart<Set<Form>> = new Part('held', () => new Set());

export function heldBy(alias: AliasObject): Form[] {
  return [...surviving(HELD.peek(alias) ?? new Set<Form>())];
}

/** A registration names a reference, or an alias for whatever that holds at the time. */
export function referencesIn(named: GameObject | null): Form[] {
  if (named instanceof AliasObject) return heldBy(named);
  return named?.is('ObjectReference') ? [named as Form] : [];
}
