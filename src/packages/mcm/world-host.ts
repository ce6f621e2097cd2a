import { type FormName, type Host, type HostForm, type HostScript, parseFormName, type Variable } from '../../mcm/host';
import type { McmRules } from '../../mcm/rules';
import { type TypedValue, tidy, type Value } from '../../mcm/values';
import { localId } from '../../plugin/form-ids';
import { FORM_LIST } from '../../plugin/types/basics';
import type { Instance } from '../../vm/instance';
import { toHost, toValue } from '../../vm/marshal';
import { type HostValue, ScriptError } from '../../vm/natives';
import type { ScriptClass } from '../../vm/script-class';
import type { Stack } from '../../vm/stack';
import { VarFloat } from '../../vm/values';
import { send } from '../../world/core/events';
import { Form } from '../../world/core/objects';
import { EXTENDER, subscribersOf } from '../../world/core/subscriptions';
import type { World } from '../../world/core/world';
import { newScripted } from '../../world/fixtures';
import { globalValue, setGlobal } from '../../world/forms/global-variables';
import { closeMenu, openMenu } from '../../world/ui/menus';

export const EXTERNAL_TOPIC: string = `${EXTENDER}external:`;

/** Calls that say nothing of what the player did. */
const ROUTINE_CALL = /^(?:GotoState|GetCustomControl|OnOptionHighlight|OnHighlightST|OnConfigManagerReady)$/;

type Done = (result: Value | undefined) => void;

export interface HostHooks {
  /** There is now a call to wait for, so `finishCalls` must be called in each frame. */
  startWaiting(): void;
  /** Hears of each event and call that reaches a mod's script. */
  sent(text: string): void;
}

/** The simulated world, as the settings menu reaches it. */
export class WorldHost implements Host {
  private readonly world: World;
  private readonly rules: McmRules;
  private readonly hooks: HostHooks;
  private waiting: { readonly isOver: () => boolean; readonly finish: () => void }[] = [];

  constructor(world: World, rules: McmRules, hooks: HostHooks) {
    this.rules = rules;
    this.world = world;
    this.hooks = hooks;
  }

  get hasFinishedCalls(): boolean {
    return this.waiting.some(({ isOver }) => isOver());
  }

  /** Goes on with whatever waited for a call that has ended. Returns whether any is still awaited. */
  finishCalls(): boolean {
    const over = this.waiting.filter(({ isOver }) => isOver());
    this.waiting = this.waiting.filter((call) => !over.includes(call));
    for (const { finish } of over) finish();
    return this.waiting.length > 0;
  }

  hasPlugin(name: string): boolean {
    return this.world.plugins.loadOrder.named(name) !== undefined;
  }

  /** A form of an absent master may be anything, so it is taken for a global, and has no scripts to offer. */
  form(name: FormName): HostForm | undefined {
    const form = this.find(name);
    return form && this.wrapForm(form);
  }

  standIn(name: string): HostScript | undefined {
    const { world } = this;
    const [known] = world.instancesOf(name);
    const script = known ? undefined : world.scripts.findClass(name);
    const instance = script ? newScripted(world, script) : known;
    if (script && instance) world.scripts.initialize(instance);
    return instance && this.wrapScript(instance);
  }

  callGlobal(scriptName: string, name: string, args: readonly TypedValue[]): void {
    const script = this.world.scripts.findClass(scriptName);
    if (script) this.start(script, null, name, args);
    else this.hooks.sent(`${callText(`${scriptName}.${name}`, args)}, but there is no such script`);
  }

  sendEvent(name: string, args: readonly TypedValue[]): void {
    const stacks = subscribersOf(this.world, EXTERNAL_TOPIC + name).flatMap(([subscriber, callback]) => {
      const takesNone = (subscriber as Instance).script.findFunction(callback.toLowerCase())?.parameterCount === 0;
      return send(subscriber, callback, ...(takesNone ? [] : args.map(({ value }) => value)));
    });
    if (stacks.length > 0 || name === 'OnMCMSettingChange') this.hooks.sent(callText(name, args));
  }

  afterScripts(work: () => void): void {
    const started = this.world.machine.readyStacks();
    this.await(() => started.every(({ isDone, wait }) => isDone || wait?.kind === 'time'), work);
  }

  showGameMenu(name: string, isOpen: boolean): void {
    (isOpen ? openMenu : closeMenu)(this.world, name);
  }

  log(level: 'info' | 'warning' | 'crash', message: string): void {
    if (level === 'info') this.hooks.sent(message);
    else this.world.machine.report(level === 'crash' ? 'error' : 'warning', message);
  }

  wrapScript(instance: Instance): HostScript {
    const { script, handle } = instance;
    const wrapForm = (): HostForm | undefined => (handle instanceof Form ? this.wrapForm(handle) : undefined);
    return {
      name: script.name,
      get state() {
        return instance.state;
      },
      get form() {
        return wrapForm();
      },
      is: (name) => script.is(name.toLowerCase()),
      property: (name) => this.property(instance, name),
      call: (name, args, done) => this.start(script, instance, name, args, done),
    };
  }

  private wrapForm(form: Form): HostForm {
    const isGlobal = form.className === 'GlobalVariable' || (form.isStandIn && form.className === 'Form');
    const listed = (): Form[] => this.world.forms.findAll(form.record?.as(FORM_LIST)?.forms);
    return {
      name: form.record?.values.name ?? '',
      editorId: form.editorId,
      isKnown: !form.isStandIn,
      scripts: form.instances.map((instance) => this.wrapScript(instance)),
      value: isGlobal
        ? { type: 'float', get: () => globalValue(form), set: (value) => setGlobal(form, Number(value)) }
        : undefined,
      get listed() {
        return listed().map((each) => each.record?.values.name ?? each.editorId);
      },
    };
  }

  private property(instance: Instance, name: string): Variable | undefined {
    const variable = instance.script.findProperty(name.toLowerCase())?.variable;
    if (!variable) return undefined;
    const { type, index } = variable;
    return {
      type: type.key,
      get: () => toHost(instance.variables[index] ?? null, type) as ReturnType<Variable['get']>,
      set: (value) => {
        instance.variables[index] = toValue(this.world.program, value, type);
      },
    };
  }

  private start(
    script: ScriptClass,
    self: Instance | null,
    name: string,
    args: readonly TypedValue[],
    done?: Done,
  ): void {
    const stack = this.tryCall(script, self, name, args);
    if (done)
      this.await(
        () => stack?.isDone ?? true,
        () => done((stack?.incoming ?? undefined) as Value | undefined),
      );
  }

  /** A call that does not fit is logged and dropped. That an Int passes as a Float, and not the reverse, is a guess. */
  private tryCall(
    script: ScriptClass,
    self: Instance | null,
    name: string,
    args: readonly TypedValue[],
  ): Stack | undefined {
    const { machine } = this.world;
    const code = script.findFunction(name.toLowerCase(), self?.dispatch.stateKey);
    const text = callText(`${script.name}.${name}`, args);
    try {
      if (code?.body.isGlobal !== (self === null))
        throw new ScriptError(`there is no such ${self ? '' : 'Global '}function`);
      const narrowed = code.parameters.find(({ type }, index) => type.kind === 'int' && args[index]?.type === 'float');
      if (narrowed) throw new ScriptError(`${narrowed.name} is an Int, and is given a Float`);
      const stack = machine.call(
        code,
        self,
        args.map((arg, index) => this.passed(arg, code.parameters[index]?.type.kind === 'object')),
      );
      const isModsOwn = code.owner.file.origin !== 'bundled' || name === 'OnSettingChange';
      if (isModsOwn && !ROUTINE_CALL.test(name))
        this.hooks.sent(script.is('ski_configbase') ? callText(name, args) : text);
      return stack;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      machine.report('error', `The menu cannot call ${text}: ${error.message}`);
      return undefined;
    }
  }

  /** Fallout 4's mods pass a form as its name. */
  private passed({ type, value }: TypedValue, wantsObject: boolean): HostValue {
    const name = wantsObject && !this.rules.isStrict && parseFormName(String(value), this.rules);
    return name ? this.find(name) : type === 'float' ? new VarFloat(Number(value)) : value;
  }

  private find({ plugin, id }: FormName): Form | undefined {
    const { plugins, forms } = this.world;
    return forms.find({ plugin, id: plugins.loadOrder.named(plugin)?.isLight ? localId(id, true) : id });
  }

  private await(isOver: () => boolean, finish: () => void): void {
    this.waiting.push({ isOver, finish });
    this.hooks.startWaiting();
  }
}

function callText(name: string, args: readonly TypedValue[]): string {
  const texts = args.map(({ value }) => (typeof value === 'number' ? tidy(value) : JSON.stringify(value)));
  return `${name}(${texts.join(', ')})`;
}
