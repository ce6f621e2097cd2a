import type { AttachedScript, PropertyValue } from '../../plugin/model';
import { InputError, unlessFaulty } from '../../text/diagnostic';
import type { Callable } from '../../vm/callable';
import { Instance } from '../../vm/instance';
import { located } from '../../vm/log';
import { toValue } from '../../vm/marshal';
import type { HostValue } from '../../vm/natives';
import { ScriptError } from '../../vm/natives';
import type { ScriptClass, Variable } from '../../vm/script-class';
import type { Stack } from '../../vm/stack';
import type { ValueType } from '../../vm/types';
import type { Value } from '../../vm/values';
import { VarFloat } from '../../vm/values';
import type { Form, GameObject } from './objects';
import type { World } from './world';

const RUN_THEIR_SCRIPTS = ['Quest', 'Alias', 'ObjectReference', 'ActiveMagicEffect'];

/** Attaches scripts to objects, fills their properties from the plugin and starts their OnInit. */
export class Scripts {
  private readonly world: World;
  /** A property leads to another form and its properties, without end; a queue keeps that off the call stack. */
  private readonly unfilled: Instance[] = [];
  private readonly waking: Instance[] = [];
  private readonly reported = new Set<string>();

  constructor(world: World) {
    this.world = world;
  }

  /** The built-in API has a few ordinary scripts too, which are the ones with variables. */
  isEngineClass(script: ScriptClass): boolean {
    return script.variables.length === 0 && this.world.engine.has(script.type.key);
  }

  engineClassOf(script: ScriptClass | undefined): ScriptClass | undefined {
    return !script || this.isEngineClass(script) ? script : this.engineClassOf(script.parent);
  }

  fits(script: ScriptClass, object: GameObject): boolean {
    const engineClass = this.engineClassOf(script);
    return !engineClass || object.is(engineClass.name);
  }

  /** Undefined, with a word in the log, if the script is missing or faulty. */
  findClass(name: string): ScriptClass | undefined {
    try {
      const script = this.world.program.findClass(name);
      if (!script) this.reportOnce('warning', `Cannot open store for class "${name}", missing file?`);
      return script;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.reportOnce('error', `Cannot load the script ${name}: ${located(error)}`);
      return undefined;
    }
  }

  /** With its variables at their declared values, and no OnInit. */
  attach(object: GameObject, script: ScriptClass): Instance {
    const instance = new Instance(script, object);
    object.instances.push(instance);
    return instance;
  }

  /** Gives an object those of its plugin's scripts that it does not have yet. */
  bringToLife(object: GameObject): void {
    const isOutermost = this.unfilled.length === 0;
    for (const attached of object.pluginScripts()) {
      if (attached.isRemoved) continue;
      const isDormant = object.isDormant(attached);
      if (isDormant && RUN_THEIR_SCRIPTS.some((className) => object.is(className)))
        this.world.note('skipped', object, `its script ${attached.name} does not start, as only a master attaches it`);
      const script = isDormant ? undefined : this.findClass(attached.name);
      // A base object's scripts are for its references, and a magic effect's for its active effects.
      if (!script || !this.fits(script, object) || object.instances.some((known) => known.script === script)) continue;
      this.unfilled.push(this.attach(object, script));
    }
    if (!isOutermost) return;
    try {
      for (const instance of this.unfilled) this.initialize(instance);
    } finally {
      this.unfilled.length = 0;
    }
  }

  /** Attaches a master's script that is, or extends, the one that a cast asks for. It is filled, and gets no OnInit. */
  wake(object: GameObject, wanted: ScriptClass): void {
    if (this.isEngineClass(wanted)) return;
    const script = object
      .pluginScripts()
      .filter((attached) => !attached.isRemoved && object.isDormant(attached))
      .map(({ name }) => unlessFaulty(() => this.world.program.findClass(name)))
      .find((found) => found?.is(wanted.type.key) && this.fits(found, object));
    if (!script || this.waking.push(this.attach(object, script)) > 1) return;
    try {
      for (const instance of this.waking) this.fill(instance);
    } finally {
      this.waking.length = 0;
    }
  }

  /** Starts the fragment that a form's record has for a trigger, if it has one. */
  runFragment(form: Form, trigger: string, given: readonly HostValue[] = []): Stack[] {
    const fragment = form.values?.fragments?.find((one) => one.trigger === trigger);
    const instance = fragment && form.instances.find(({ script }) => script.is(fragment.script.toLowerCase()));
    return [(instance && this.world.machine.send(instance, fragment.function, given)) ?? []].flat();
  }

  /** Puts an object's scripts back as they began, and runs OnInit again. */
  reset(object: GameObject): Stack[] {
    return object.instances.flatMap((instance) => {
      const kept = this.keptOverReset(instance);
      instance.reset();
      for (const [{ index }, value] of kept) instance.variables[index] = value;
      return this.initialize(instance) ?? [];
    });
  }

  /** Sets the plugin's values and starts OnInit. */
  initialize(instance: Instance): Stack | undefined {
    return this.world.machine.initialize(instance, this.fill(instance));
  }

  /** Sets the plugin's values of the auto properties that `wants`, and returns the setters that the rest need. */
  fill(instance: Instance, wants?: (variable: Variable) => boolean): [Callable, Value][] {
    const { script, handle } = instance;
    const setters: [Callable, Value][] = [];
    const attached = attachedAs(instance);
    // The games' own plugins have many stale properties, which are no fault of the mod.
    const isQuiet = attached && (handle as GameObject).isDormant(attached);
    for (const { name, value, isRemoved } of attached?.properties ?? []) {
      const property = script.findProperty(name.toLowerCase());
      if (isRemoved || (wants && !(property?.variable && wants(property.variable)))) continue;
      if (isQuiet && property && !this.canLoad(property.type.element ?? property.type)) continue;
      try {
        if (!property)
          throw new ScriptError('cannot be initialized because the script no longer contains that property');
        const filled = propertyValue(this.world, value, property.type);
        if (property.variable) instance.variables[property.variable.index] = filled;
        else if (property.setter) setters.push([property.setter, filled]);
      } catch (error) {
        if (!(error instanceof ScriptError)) throw error;
        const subject = `Property ${name} on script ${script.name} attached to ${handle.describe()}`;
        if (!isQuiet) this.reportOnce(property ? 'error' : 'warning', `${subject} ${error.message}`);
      }
    }
    return setters;
  }

  /** A script that a test attached has no plugin to fill it again, so what the test gave its properties stays. */
  private keptOverReset(instance: Instance): [Variable, Value][] {
    if (attachedAs(instance)) return [];
    const properties = instance.script.variables.filter(({ name }) => name.startsWith('::'));
    return properties.map((variable) => [variable, instance.variables[variable.index] as Value]);
  }

  private canLoad({ kind, key }: ValueType): boolean {
    return kind !== 'object' || unlessFaulty(() => this.world.program.findClass(key)) !== undefined;
  }

  private reportOnce(severity: 'warning' | 'error', message: string): void {
    if (!this.reported.has(message.toLowerCase())) this.world.machine.report(severity, message);
    this.reported.add(message.toLowerCase());
  }
}

function attachedAs({ script, handle }: Instance): AttachedScript | undefined {
  return (handle as GameObject).pluginScripts().find(({ name }) => name.toLowerCase() === script.type.key);
}

/** A plugin's value for a property. Throws a ScriptError, the end of the game's message, if it has another type. */
export function propertyValue(world: World, given: PropertyValue, type: ValueType): Value {
  const value = hostValue(world, given, type);
  try {
    return toValue(world.program, value, type);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw new ScriptError(`cannot be initialized because the value is the incorrect type`);
  }
}

function hostValue(world: World, given: PropertyValue, type: ValueType | undefined): HostValue {
  switch (given.type) {
    case 'none':
      return null;
    case 'float':
      return new VarFloat(given.value);
    case 'var':
      return hostValue(world, given.value, undefined);
    case 'array':
      return given.items.map((item) => hostValue(world, item, type?.element));
    case 'struct': {
      const layout = type?.kind === 'struct' ? world.program.findLayout(type) : undefined;
      const typeOf = (name: string): ValueType | undefined =>
        layout?.members[layout.indexes.get(name.toLowerCase()) ?? -1]?.type;
      return Object.fromEntries(given.members.map(({ name, value }) => [name, hostValue(world, value, typeOf(name))]));
    }
    case 'object': {
      const form = world.forms.find(given.form);
      const declared = type?.kind === 'object' ? world.scripts.findClass(type.name) : undefined;
      const formClass = given.alias === undefined ? declared : world.program.findClass('Quest');
      if (formClass) form?.assume(formClass);
      const object = form && given.alias !== undefined ? world.forms.alias(form, given.alias) : form;
      if (!object || !type || type.kind !== 'object') return object;
      const view = declared && toValue(world.program, object, type);
      if (view === null) throw new ScriptError(`cannot be bound because ${object.describe()} is not the right type`);
      return view;
    }
    default:
      return given.value;
  }
}
