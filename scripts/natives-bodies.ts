// Holds each native that the game writes in Papyrus to that Papyrus, by running both:
//
//     node scripts/run-ts.mjs scripts/natives-bodies.ts --game GAME [--only PATTERN] GAME_SOURCES...
//
// Two worlds are put in one random state. One calls our native, and the other the game's body, which calls our other
// natives. They must agree on the result, on whether an error is logged, on whether the call waits for a frame, and on
// all that the engine's getters then say of the objects.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Callable } from '../src/vm/callable';
import type { Instance } from '../src/vm/instance';
import { toValue } from '../src/vm/marshal';
import { invoke } from '../src/vm/native-calls';
import type { HostValue } from '../src/vm/natives';
import { Random } from '../src/vm/random';
import type { Stack } from '../src/vm/stack';
import { textOf } from '../src/vm/text';
import type { ValueType } from '../src/vm/types';
import type { Value } from '../src/vm/values';
import type { InstalledGame } from '../src/world/core/installed-game';
import type { GameObject } from '../src/world/core/objects';
import { Session } from '../src/world/core/session';
import type { World } from '../src/world/core/world';
import { newForm } from '../src/world/fixtures';
import { addToAlias } from '../src/world/quests/aliases';
import { newReference } from '../src/world/references/creation';
import { bareGame, declaredNatives } from './natives-list';

const TRIALS = 20;
const STEPS_OF_SET_UP = 12;
const SECONDS_FOR_A_CALL = 30;
const CLASSES =
  'Actor Actor Armor Weapon Faction Keyword FormList Location Location Race GlobalVariable Quest ActorValue LocationRefType';
const PRIMITIVES: Readonly<Record<string, readonly HostValue[]>> = {
  int: [1, 2, 0, -1, 3],
  float: [1, 0, -1, 3, 2.5, 500],
  bool: [false, true],
  string: ['Health', 'Smithing', ''],
};
const CHANGES = /^(?:Set|Add|Force|MoveTo$|Kill$|Disable$|Equip|Lock$|Start(?:Combat)?$)/i;
const ASKS = /^(?:Get|Is|Has)/i;
/** Their answers depend on how long the call took, or on chance. */
const UNSTEADY = /Time|Hours|Random|StackID/i;

const { values: options, positionals } = parseArgs({
  options: { game: { type: 'string', default: 'skyrim' }, only: { type: 'string', default: '' } },
  allowPositionals: true,
});
if (positionals.length === 0) throw new Error("name the folder of the game's script sources");
const sources = positionals.map((folder) => resolve(folder));
const [ours, theirs] = [await bareGame(options.game, sources), await bareGame(options.game, sources)];

function codeOf({ program }: InstalledGame, fullName: string): Callable {
  const [script = '', name = ''] = fullName.split('.');
  return program.findClass(script)?.findOwn({ state: '', name, kind: 'function' }) as Callable;
}

const functions = declaredNatives(ours)
  .map(({ name }) => codeOf(ours, name))
  .filter((code) => code && ours.engine.has(code.owner.type.key));
const written = functions.filter(({ body }) => !body.isNative);
const engine = functions.filter(({ body }) => body.isNative);
for (const { fullName } of written) (theirs.natives as Map<string, unknown>).delete(fullName.toLowerCase());

class Trial {
  private readonly world: World;
  private readonly random: Random;
  private readonly objects: GameObject[];
  private errors: string[] = [];
  private stack: Stack | undefined;

  constructor(installed: InstalledGame, seed: number) {
    const session = new Session(installed, {
      log: ({ severity, message }) => (severity === 'error' || severity === 'fatal') && this.errors.push(message),
    });
    session.newGame();
    const { world } = session;
    const isDeclared = (name: string) => world.program.findClass(name) !== undefined;
    const forms = CLASSES.split(' ')
      .filter(isDeclared)
      .map((name) => newForm(world, name, `A${name}`));
    const references = [world.player, newReference(world, forms[2]), ...forms.slice(0, 2)];
    const quest = newForm(world, 'Quest');
    const aliases = ['ReferenceAlias', 'RefCollectionAlias', 'RefCollectionAlias']
      .filter(isDeclared)
      .map((knownClass, id) => Object.assign(world.forms.alias(quest, id), { knownClass }));
    this.world = world;
    this.random = new Random(seed);
    this.objects = [...references, ...forms.slice(2), ...aliases];
    for (const alias of aliases) {
      for (let count = this.random.below(alias.id === 0 ? 2 : 4); count > 0; count--)
        addToAlias(alias, this.oneOf(references));
    }
  }

  /** All that can be told of a call, by what it is. Undefined if there is nothing to call it on. */
  observe(fullName: string): Map<string, string> | undefined {
    const { world } = this;
    const code = codeOf(world.session.installed, fullName);
    const self = code.body.isGlobal ? null : this.pick(code.owner.type);
    if (!code.body.isGlobal && !self) return undefined;
    const given = code.parameters.map(({ type }) => this.pick(type));
    const changes = engine.filter(({ name, body, owner }) => {
      const near = [self, ...given].some((value) => (value as Instance | null)?.script?.is(owner.type.key));
      return CHANGES.test(name) && !body.isGlobal && (near || owner.is('objectreference'));
    });
    for (let step = 0; step < STEPS_OF_SET_UP; step++) {
      const change = codeOf(world.session.installed, this.oneOf(changes).fullName);
      const target = (self as Instance | null)?.script.is(change.owner.type.key) ? self : this.pick(change.owner.type);
      if (target)
        this.run(
          change,
          target,
          change.parameters.map(({ type }) => this.pick(type)),
        );
    }
    this.errors = [];
    const before = world.machine.delayedCalls;
    const result = this.run(code, self, given);
    const seen = new Map([
      [
        'the call',
        `${self ? textOf(self, code.owner.type) : ''}(${given.map((value, at) => textOf(value, code.parameters[at]?.type as ValueType)).join(', ')})`,
      ],
      ['the result', textOf(result, code.returnType)],
      ['an error', this.errors[0] ?? ''],
      ['waiting', String(world.machine.delayedCalls > before)],
    ]);
    if (!ASKS.test(code.name)) this.askAll(seen, given);
    return seen;
  }

  private askAll(seen: Map<string, string>, given: readonly Value[]): void {
    const { program, session } = this.world;
    const getters = engine.filter(
      ({ name, parameterCount }) => ASKS.test(name) && !UNSTEADY.test(name) && parameterCount <= 1,
    );
    for (const code of getters.map(({ fullName }) => codeOf(session.installed, fullName))) {
      const type = code.parameters[0]?.type;
      const fits = (value: Value) =>
        type?.kind === 'object'
          ? (value as Instance | null)?.script?.is(type.key)
          : PRIMITIVES[type?.kind ?? '']?.includes(value);
      const lists = type ? given.filter(fits).map((value) => [value]) : [[]];
      for (const object of code.body.isGlobal ? [null] : this.objects.filter((one) => one.is(code.owner.name))) {
        for (const values of lists) {
          try {
            const self = toValue(program, object, code.owner.type) as Instance | null;
            const answer = invoke({ stack: this.stack as Stack, code, self, values }) as HostValue;
            const label = `${code.fullName}(${values.map((value) => textOf(value, type as ValueType))}) of ${object?.describe()}`;
            seen.set(label, textOf(toValue(program, answer, code.returnType), code.returnType));
          } catch {
            // A getter that refuses these arguments says nothing.
          }
        }
      }
    }
  }

  private run(code: Callable, self: Value, given: readonly Value[]): Value {
    const { machine } = this.world;
    const stack = machine.call(code, self as Instance | null, given);
    machine.run({ until: () => stack.isDone, seconds: SECONDS_FOR_A_CALL, work: machine.work + 1e7 });
    this.stack = stack;
    return toValue(this.world.program, stack.incoming, code.returnType);
  }

  private oneOf<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)] as Item;
  }

  /** Never None, for which the game's scripts only log errors of their own. */
  private pick(type: ValueType): Value {
    const { program } = this.world;
    if (type.kind === 'array') return toValue(program, [this.pick(type.element as ValueType)], type);
    if (type.kind === 'struct') {
      const members = program.findLayout(type)?.members ?? [];
      return toValue(program, Object.fromEntries(members.map(({ name, type }) => [name, this.pick(type)])), type);
    }
    const pool = type.kind === 'object' ? this.objects.filter((object) => object.is(type.name)) : PRIMITIVES[type.kind];
    return toValue(program, pool?.length ? this.oneOf<HostValue>(pool) : null, type);
  }
}

/** The first way in which the two differ, or null if they were never compared. */
function differenceIn(fullName: string): string | null | undefined {
  let compared = 0;
  let everWaited = false;
  let waits = false;
  for (let seed = 1; seed <= TRIALS; seed++) {
    const [mine, games] = [ours, theirs].map((installed) => new Trial(installed, seed).observe(fullName));
    if (!mine || !games || /is not simulated/.test(games.get('an error') ?? '')) continue;
    compared++;
    everWaited ||= games.get('waiting') === 'true';
    waits = mine.get('waiting') === 'true';
    for (const [what, expected] of games) {
      const actual = mine.get(what);
      const isSame = what === 'an error' ? !actual === !expected : what === 'waiting' || actual === expected;
      if (!isSame) return `${mine.get('the call')}: ${what} is "${actual}", but "${expected}" in the game's`;
    }
  }
  if (compared === 0) return null;
  return waits === everWaited ? undefined : `it ${waits ? 'waits' : 'does not wait'} for a frame, unlike the game's`;
}

// The sources may be of another release of the extender than the one that we report.
const chosen = written.filter(
  ({ fullName, name }) => new RegExp(options.only, 'i').test(fullName) && name !== 'GetScriptVersionRelease',
);
const results = chosen.map(({ fullName }) => [fullName, differenceIn(fullName)] as const);
for (const [name, difference] of results) if (difference) console.log(`${name}${difference.replace(/^it/, ':')}`);
const untried = results.filter(([, difference]) => difference === null).map(([name]) => name);
const agreeing = results.filter(([, difference]) => difference === undefined).length;
if (untried.length > 0)
  console.log(`Not compared, for want of an object or of a native that they call: ${untried.join(', ')}`);
console.log(`${agreeing} of ${results.length - untried.length} agree with the game's script`);
process.exitCode = agreeing + untried.length === results.length ? 0 : 1;
