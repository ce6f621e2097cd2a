// What a failing test tells besides its message: what had just happened, what the simulation left out, and the state
// of the scripts that were involved. It is taken at the moment of the failure, since a test goes on after an error.

import { TEST_BASE } from '../packages/package';
import { Instance } from '../vm/instance';
import type { Stack } from '../vm/stack';
import type { Value } from '../vm/values';
import { labelOf, valueText, writtenName } from '../world/core/labels';
import type { GameObject } from '../world/core/objects';
import { scriptsOf, traceEntry } from '../world/core/timeline';
import type { World } from '../world/core/world';
import type { Circumstances, ScriptSnapshot } from './results';

const MOST_SCRIPTS = 4;
/** Of an entry's time, in seconds. */
const ROUNDING = 0.001;
/** Of each stack, from its top. */
const FRAMES_SEARCHED = 12;

/** It leaves out what happened before the time `since`. */
export function circumstancesOf(world: World, stacks: readonly Stack[], since = 0): Circumstances {
  const { timeline } = world.session;
  const recent = timeline.recent().filter(({ time }) => time >= since);
  const frames = stacks.flatMap(({ frames }) => frames.slice(-FRAMES_SEARCHED).reverse());
  const onObjectsIn = (values: readonly Value[]): Instance[] =>
    values.flatMap((value) => (value instanceof Instance ? value.handle.instances : []));
  const running = frames.flatMap(({ self }) => self ?? []);
  const likeliestFirst = [
    ...running,
    ...onObjectsIn(frames.flatMap(({ slots }) => slots)),
    ...recent.flatMap(scriptsOf).reverse(),
    ...onObjectsIn(running.flatMap(({ variables }) => variables)),
  ];
  const involved = [...new Set(likeliestFirst)].filter(
    ({ script, handle }) =>
      (handle as GameObject).world === world &&
      script.file.path !== undefined &&
      !script.is(TEST_BASE) &&
      !world.scripts.isEngineClass(script),
  );
  const inTest = frames.flatMap(({ self, slots }) => [...slots, ...(self?.variables ?? [])]);
  return {
    recent: recent.map(traceEntry),
    gaps: timeline.gaps().filter(({ time }) => time >= since - ROUNDING),
    refusals: timeline.refusals(inTest),
    scripts: involved.slice(0, MOST_SCRIPTS).map(snapshot),
  };
}

/** The variables that have left their first values tell the most, so they come first, and forms last. */
function snapshot({ script, handle, state, variables }: Instance): ScriptSnapshot {
  const rank = ({ type, index, initial }: (typeof script.variables)[number]): number =>
    type.kind === 'object' ? 2 : Number(variables[index] === initial);
  const shown = script.variables
    .filter(({ owner }) => owner.file.path !== undefined)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ name, type, index }) => [writtenName(name) ?? name, valueText(variables[index] as Value, type)]);
  return { script: script.name, object: labelOf(handle), state, variables: Object.fromEntries(shown) };
}
