import type { FlagTable } from '../../games/flags';
import { firstDeclaredAt } from '../../text/advice';
import { type FunctionNode, hasModifier, Modifier, type StateNode } from '../syntax/tree';
import type { CheckedState } from './checked';
import type { Context } from './context';
import { checkFunction, type FunctionResult } from './functions';
import { reportUnneededGuards } from './guards';
import { checkOverride } from './overrides';
import { checkRemoteEvent, compiledName } from './remote-events';
import { type Member, spellings } from './script';

/** In a game with no root script, the compiler itself declares these. */
export const STATE_EVENTS: readonly string[] = ['OnBeginState', 'OnEndState'];

interface State extends CheckedState {
  readonly functions: FunctionResult[];
  readonly taken: Set<string>;
}

function functionKey(fn: FunctionNode): string {
  return fn.sender ? compiledName(fn).toLowerCase() : fn.name.key;
}

/** Checks every function of the script. The empty state is first, and a state that is opened twice is one state. */
export function checkStates(context: Context, flags: FlagTable): CheckedState[] {
  const { node } = context.self;
  const empty: State = { name: '', functions: [], taken: new Set() };
  addFunctions(context, flags, empty, node.functions);
  if (node.states.length + node.guards.length === 0) return [empty];

  const states = new Map([['', empty]]);
  for (const { name, functions } of node.states) {
    const state = states.get(name.key) ?? { name: name.text, functions: [], taken: new Set() };
    states.set(name.key, state);
    addFunctions(context, flags, state, functions);
  }
  if (node.guards.length > 0 && context.reporter.errorCount === 0)
    checkRequiredGuardsAreNeeded(context, [...states.values()]);
  return [...states.values()];
}

export function checkAutoState(context: Context): string {
  const { states, header } = context.self.node;
  let auto: StateNode | undefined;
  for (const state of states) {
    if (hasModifier(header, Modifier.Const)) context.error('const-script', state, 'a Const script cannot have states');
    if (state.isAuto && auto && auto.name.key !== state.name.key) {
      context.error('two-auto-states', state, `${auto.name.text} is already the Auto state`, {
        related: [{ message: 'the first Auto state', span: auto }],
      });
    } else if (state.isAuto) auto = state;
  }
  return auto?.name.text ?? '';
}

function addFunctions(context: Context, flags: FlagTable, state: State, functions: readonly FunctionNode[]): void {
  for (const fn of functions) {
    if (context.reporter.full) return;
    const key = functionKey(fn);
    if (state.taken.has(key)) {
      const first = functions.find((other) => other !== fn && functionKey(other) === key);
      context.error(
        'duplicate-name',
        fn,
        `${fn.name.text} is already defined in ${state.name ? `the state ${state.name}` : 'this script'}`,
        first && firstDeclaredAt(first),
      );
    } else if (!fn.broken) {
      checkPlace(context, fn, state.name);
    }
    state.taken.add(key);
    state.functions.push(checkFunction(context, flags, fn));
  }
}

/** Whether the function may be declared where it is. */
function checkPlace(context: Context, fn: FunctionNode, state: string): void {
  const { lineage, library, game } = context;
  const { key, text } = fn.name;
  if (fn.sender) checkRemoteEvent(context, fn, fn.sender);
  if (library.stateFunctions?.findFunction(key)) {
    context.error('bad-override', fn, `${text} is provided by the compiler and cannot be replaced`);
    return;
  }
  if (library.stateFunctions && (key === 'onbeginstate' || key === 'onendstate')) {
    if (fn.returnType || fn.parameters.length > 0)
      context.error('bad-override', fn, `${text} takes and returns nothing in this game`);
    return;
  }
  if (state && hasModifier(fn, Modifier.Global) && !game.rules.strictDeclarations) {
    context.error('bad-flag', fn, 'a function in a state cannot be Global');
    return;
  }

  const original = fn.sender ? findRemoteHandler(context, fn) : lineage.findFunction(key, state ? 0 : 1);
  if (original) {
    if (!fn.sender) checkOverride(context, fn, original);
    return;
  }
  const isNewEvent =
    fn.isEvent &&
    !fn.sender &&
    game.rules.strictDeclarations &&
    !hasModifier(context.self.node.header, Modifier.Native);
  if (!state && !isNewEvent) return;
  const added = context.fromExtender(lineage.scripts, (script) => script.findFunction(key), fn, 'unknown-event');
  if (added && !fn.sender) checkOverride(context, fn, added);
  if (added || context.explainsAbsence(lineage, fn)) return;
  const ancestors = lineage.scripts.flatMap((script) =>
    script.whole.node.functions.filter((other) => other.isEvent === fn.isEvent),
  );
  const advice = context.reporter.suggest(text, spellings(ancestors));
  if (state) context.error('only-in-state', fn, `${text} must also be declared outside any state`, advice);
  else
    context.error(
      'unknown-event',
      fn,
      `no ancestor of this script has the event ${text}`,
      advice ?? { hint: 'only Native scripts declare new ones' },
    );
}

function findRemoteHandler({ lineage }: Context, fn: FunctionNode): Member<FunctionNode> | undefined {
  for (const owner of lineage.scripts) {
    const node = owner.whole.node.functions.find(
      (other) => other.name.key === fn.name.key && other.sender?.name.key === fn.sender?.name.key,
    );
    if (node) return { node, owner };
  }
  return undefined;
}

function checkRequiredGuardsAreNeeded(context: Context, states: readonly State[]): void {
  const versions = states.flatMap((state) => state.functions).filter((fn) => fn.node.flags.requiredGuards.length > 0);
  for (const { node, unneededGuards } of states[0]?.functions ?? []) {
    if (unneededGuards.length === 0) continue;
    const others = versions.filter((other) => other.node.name.key === node.name.key);
    const neverNeeded = unneededGuards.filter(({ name }) =>
      others.every((other) => other.unneededGuards.some((guard) => guard.name.key === name.key)),
    );
    reportUnneededGuards(context, neverNeeded);
  }
}
