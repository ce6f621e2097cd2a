// Scenes. One plays its phases in turn. A phase starts the actions that begin in it, and ends when its conditions hold,
// or with no conditions when the actions that end in it are complete. A scene takes a step whenever something that it
// waits for has ended, and looks at its conditions in between.

import { SCENE, type Scene, type SceneAction } from '../../plugin/types/scenes';
import { ScriptError } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { SETTINGS } from '../actors/actor';
import { enemiesOf } from '../actors/combat';
import { type ConditionContext, holds, nameOf, whyNot } from '../core/conditions';
import { announce } from '../core/events';
import { type Feature, Hook, task } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving, type WorldPart } from '../core/part';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { QUEST_STARTED, QUEST_STOPPED, stopQuest } from '../quests/quests';
import { catalogOf } from './catalog';
import { conversationOf } from './conversation';
import { canAct, evaluatePackage, inAlias, progressWith, rouse, SCENE_PACKAGES } from './packages';
import { hasStopped } from './responses';
import { areRunning, GLANCE, isGoingOn, isTalking, say, setListedStage } from './speech';

/** How often a scene that waits for the world looks at it. */
const PATIENCE = 0.5;
const PAUSE_IN_A_LOOP = 5;

/** An action that has begun, and whose last phase has not ended. */
export interface Doing {
  isComplete: boolean;
  /** On the clock of play: when a timer runs out, or a looping line is next said. */
  due?: number;
  speech?: number | undefined;
  /** Of the player's dialogue: which of the four was chosen, and whether the answer has begun. */
  tone?: string;
  isAnswered?: boolean;
  luck?: number;
}

export interface Performance {
  phase: number;
  step: 'casting' | 'between' | 'playing' | 'ending';
  /** By the action's index. */
  readonly doing: Map<number, Doing>;
  readonly completed: Set<number>;
  readonly cast: Set<Form>;
  /** The ids of the stacks that the end of the phase waits for. */
  ending: number[];
  isPaused: boolean;
  /** What it waits for, if that is nothing that it can bring about itself. */
  stall?: string | undefined;
}

/** `busy` ends by itself in time, and `waiting` needs the player or a script. */
export type Progress = 'complete' | 'busy' | 'waiting';

export interface Cue {
  readonly scene: Form;
  readonly quest: Form | undefined;
  readonly action: SceneAction;
  readonly doing: Doing;
  readonly actor: Form;
}

/** Moves on an action of a kind that only Fallout 4 has. */
export const PERFORM_DIALOGUE: Hook<[cue: Cue], Progress> = new Hook();
export const SCENE_ENDED: Hook<[scene: Form]> = new Hook();

/** A scene with no record has only this, and plays until it is stopped. */
const IS_PLAYING = new Part<Form, boolean>('playing', () => false);
const PERFORMANCES: WorldPart<Map<Form, Performance>> = new Part('performances', () => new Map());

export function performances(world: World): Map<Form, Performance> {
  return surviving(PERFORMANCES.peek(world) ?? new Map<Form, Performance>());
}

export function questOfScene(scene: Form): Form | undefined {
  return findAs(scene.world, scene.as(SCENE)?.quest, 'Quest');
}

export function isPlaying(scene: Form): boolean {
  return (IS_PLAYING.peek(scene) ?? false) && !hasStopped(questOfScene(scene));
}

export function contextOf(scene: Form): ConditionContext {
  return { owner: scene, subject: scene.world.player, quest: questOfScene(scene) };
}

function castOf(scene: Form, { actors }: Scene): Form[] {
  return actors.flatMap(({ alias }) => inAlias(scene.world, questOfScene(scene), alias) ?? []);
}

export function nudge(scene: Form, seconds: number = GLANCE): void {
  STEP.schedule(scene.world, scene.key, 'play', seconds, scene);
}

/** With `isForced`, the scenes that have its actors end. One that is playing already goes on as it was. */
export function startScene(scene: Form, isForced: boolean, phase = 0): void {
  const { world } = scene;
  const values = scene.as(SCENE);
  // A save of an earlier release has no performances.
  if (values ? performances(world).has(scene) : IS_PLAYING.peek(scene)) return;
  IS_PLAYING.set(scene, true);
  if (!values) {
    if (scene.isStandIn) world.note('skipped', scene, 'plays until it is stopped, as no plugin at hand has its phases');
    announce(scene, 'OnBegin');
    return;
  }
  for (const actor of castOf(scene, values)) {
    const other = SETTINGS.peek(actor)?.scene;
    if (other && other !== scene && (isForced || (other.as(SCENE)?.interruptible && !values.interruptible)))
      stopScene(other);
  }
  const performance: Performance = {
    phase,
    step: 'casting',
    doing: new Map(),
    completed: new Set(),
    cast: new Set(),
    ending: [],
    isPaused: false,
  };
  PERFORMANCES.of(world).set(scene, performance);
  gatherCast(scene, values, performance);
  nudge(scene);
}

/** It begins once none of its actors is in another scene. */
function gatherCast(scene: Form, values: Scene, performance: Performance): void {
  const cast = castOf(scene, values);
  const taken = cast.find((actor) => (SETTINGS.peek(actor)?.scene ?? scene) !== scene);
  setStall(scene, taken && `${nameOf(taken)} to leave ${labelOf(SETTINGS.of(taken).scene as Form)}`);
  if (taken) return;
  for (const actor of cast) {
    SETTINGS.of(actor).scene = scene;
    performance.cast.add(actor);
  }
  performance.step = 'between';
  scene.world.note('scene', scene, 'begins');
  announce(scene, 'OnBegin');
  scene.world.scripts.runFragment(scene, 'begin');
  setListedStage(questOfScene(scene), values.stageAtBegin);
}

export function stopScene(scene: Form): void {
  const { world } = scene;
  if (!IS_PLAYING.peek(scene)) return;
  IS_PLAYING.set(scene, false);
  const performance = performances(world).get(scene);
  const values = scene.as(SCENE);
  setStall(scene);
  performances(world).delete(scene);
  STEP.cancel(world, scene.key);
  if (performance?.step === 'casting') return;
  for (const actor of surviving(performance?.cast ?? new Set<Form>())) {
    if (SETTINGS.of(actor).scene === scene) SETTINGS.of(actor).scene = null;
    release(actor);
  }
  world.note('scene', scene, 'ends');
  announce(scene, 'OnEnd');
  world.scripts.runFragment(scene, 'end');
  SCENE_ENDED.call(world, scene);
  const quest = questOfScene(scene);
  if (!quest || hasStopped(quest)) return;
  setListedStage(quest, values?.stageAtEnd);
  if (values?.stopsQuest) stopQuest(quest);
}

function release(actor: Form): void {
  if (!SCENE_PACKAGES.peek(actor)) return;
  SCENE_PACKAGES.clear(actor);
  evaluatePackage(actor);
  rouse(actor.world);
}

/** Drops all that is being done, and goes on from the start of a phase. */
export function jumpTo(scene: Form, phase: number): void {
  const performance = performances(scene.world).get(scene);
  if (!performance) return;
  for (const actor of surviving(performance.cast)) release(actor);
  performance.doing.clear();
  performance.completed.clear();
  performance.phase = phase;
  if (performance.step !== 'casting') performance.step = 'between';
  setStall(scene);
  nudge(scene);
}

/** With nothing, it waits no more. */
export function setStall(scene: Form, what?: string): void {
  const performance = performances(scene.world).get(scene);
  if (!performance || performance.stall === what) return;
  performance.stall = what;
  scene.world.note('refused', scene, what ? `waits for ${what}` : '');
}

/** What its actors' flags make of a death, a fight or a conversation. */
function interruption(scene: Form, values: Scene): { readonly ends: boolean; readonly cause: string } | undefined {
  const { world } = scene;
  const conversation = conversationOf(world);
  for (const role of values.actors) {
    const actor = inAlias(world, questOfScene(scene), role.alias);
    if (!actor) continue;
    const name = nameOf(actor);
    if (role.deathEnds && hasFlag(actor, 'dead')) return { ends: true, cause: `${name} is dead` };
    if ((role.combatEnds || role.combatPauses) && enemiesOf(actor).length > 0)
      return { ends: role.combatEnds, cause: `${name} is in combat` };
    const isAway = conversation?.speaker === actor && conversation.scene !== scene;
    if ((role.dialogueEnds || role.dialoguePauses) && isAway)
      return { ends: role.dialogueEnds, cause: `${name} is talking to the player` };
  }
  return undefined;
}

const STEP = task<Form | null>('step of scene', (world, scene) => {
  const performance = scene && performances(world).get(scene);
  const values = scene?.as(SCENE);
  if (!scene || !performance) return;
  const halt = values && interruption(scene, values);
  if (!values || halt?.ends || !isPlaying(scene)) {
    stopScene(scene);
    if (halt?.ends) world.note('refused', scene, `is cut short, as ${halt.cause}`);
  } else if (halt) setStall(scene, `a change, as ${halt.cause}`);
  else if (performance.isPaused) setStall(scene, 'Pause(False)');
  else if (performance.step === 'playing') play(scene, values, performance);
  else if (performance.step === 'casting') gatherCast(scene, values, performance);
  else advance(scene, values, performance);
  if (performances(world).get(scene) === performance) nudge(scene, performance.stall ? PATIENCE : GLANCE);
});

function advance(scene: Form, values: Scene, performance: Performance): void {
  const { world } = scene;
  setStall(scene);
  if (performance.step === 'ending') {
    if (areRunning(world, performance.ending)) return;
    performance.phase++;
    performance.step = 'between';
  }
  for (; ; performance.phase++) {
    const phase = values.phases[performance.phase];
    if (!phase) {
      finish(scene, values);
      return;
    }
    const refusal = whyNot(phase.startConditions, contextOf(scene));
    if (!refusal) break;
    const index = performance.phase;
    world.note('scene', scene, () => `skips phase ${index}, which needs ${refusal.reason}`);
    closeActions(scene, values, performance);
  }
  performance.step = 'playing';
  world.note('scene', scene, `begins phase ${performance.phase}`);
  markPhase(scene, performance.phase, 'start', values.phases[performance.phase]?.stageAtStart);
  for (const { index, startPhase, endPhase } of values.actions) {
    const isDue = startPhase <= performance.phase && performance.phase <= endPhase;
    if (isDue && !performance.doing.has(index)) performance.doing.set(index, { isComplete: false });
  }
}

/** Scripts count phases from 1. */
function markPhase(scene: Form, phase: number, moment: 'start' | 'end', stage: number | undefined): Stack[] {
  announce(scene, moment === 'start' ? 'OnPhaseBegin' : 'OnPhaseEnd', phase + 1);
  return [
    ...scene.world.scripts.runFragment(scene, `phase ${phase} ${moment}`),
    ...scene.world.scripts.runFragment(scene, `phase ${phase} both`),
    ...setListedStage(questOfScene(scene), stage),
  ];
}

function finish(scene: Form, values: Scene): void {
  if (values.repeats && holds(values.conditions, contextOf(scene))) jumpTo(scene, 0);
  else stopScene(scene);
}

function play(scene: Form, values: Scene, performance: Performance): void {
  const { world } = scene;
  const quest = questOfScene(scene);
  let isBusy = false;
  let awaited: SceneAction | undefined;
  for (const action of values.actions) {
    const doing = performance.doing.get(action.index);
    if (!doing || doing.isComplete) continue;
    const progress = perform(scene, quest, action, doing);
    // An action can start another scene, or another phase.
    if (performances(world).get(scene) !== performance || performance.step !== 'playing') return;
    const counts = action.endPhase <= performance.phase && !action.ignoredForCompletion && !isLooping(action);
    if (progress === 'complete') complete(scene, performance, action, doing);
    else if (counts && awaited?.type !== 'playerDialogue') awaited = action;
    isBusy ||= progress === 'busy' && !isLooping(action);
  }
  const phase = values.phases[performance.phase];
  const refusal = whyNot(phase?.endConditions ?? [], contextOf(scene));
  if (phase?.endConditions.length ? !refusal : !awaited) {
    closeActions(scene, values, performance);
    performance.ending = markPhase(scene, performance.phase, 'end', phase?.stageAtEnd).map(({ id }) => id);
    performance.step = 'ending';
    setStall(scene);
  } else if (isBusy) {
    setStall(scene);
  } else if (awaited?.type === 'playerDialogue') {
    setStall(scene, 'the player to choose');
  } else {
    const what = refusal?.reason ?? `its ${awaited?.type} action ${awaited?.name || awaited?.index} to complete`;
    setStall(scene, `${what} (phase ${performance.phase})`);
  }
}

function isLooping({ type, looping }: SceneAction): boolean {
  return type === 'dialogue' && looping;
}

function complete(scene: Form, performance: Performance, action: SceneAction, doing: Doing): void {
  const quest = questOfScene(scene);
  doing.isComplete = true;
  performance.completed.add(action.index);
  const alias = quest && action.alias >= 0 ? scene.world.forms.alias(quest, action.alias) : null;
  announce(scene, 'OnAction', action.index, alias);
  if (action.type === 'timer') setListedStage(quest, action.stage);
}

function closeActions(scene: Form, values: Scene, performance: Performance): void {
  for (const { index, endPhase, type, alias } of values.actions) {
    if (endPhase > performance.phase || !performance.doing.delete(index)) continue;
    performance.completed.add(index);
    const actor = type === 'package' && inAlias(scene.world, questOfScene(scene), alias);
    if (actor) release(actor);
  }
}

/** The action of an actor that is missing, dead or disabled is complete at once. */
function perform(scene: Form, quest: Form | undefined, action: SceneAction, doing: Doing): Progress {
  const { world } = scene;
  const now = world.machine.clock.seconds('play');
  if (action.type === 'timer') {
    doing.due ??= now + action.seconds;
    return now >= doing.due ? 'complete' : 'busy';
  }
  const actor = inAlias(world, quest, action.alias) ?? (action.type === 'startScene' ? world.player : undefined);
  if (!actor || !canAct(actor)) {
    const alias = quest && action.alias >= 0 ? labelOf(world.forms.alias(quest, action.alias)) : 'its alias';
    const cause = actor ? `${nameOf(actor)} is dead or disabled` : `${alias} is empty`;
    world.note('refused', scene, `leaves out its action ${action.name || action.index}, as ${cause}`);
    return 'complete';
  }
  const cue = { scene, quest, action, doing, actor };
  if (action.type === 'package') return runPackages(cue);
  if (action.type === 'dialogue' || action.type === 'radio') return sayLine(cue, now);
  return PERFORM_DIALOGUE.call(world, cue)[0] ?? 'complete';
}

function sayLine({ scene, action, doing, actor }: Cue, now: number): Progress {
  const { world } = scene;
  if (isGoingOn(world, doing.speech)) return 'busy';
  if (doing.speech !== undefined) {
    if (!isLooping(action)) return 'complete';
    Object.assign(doing, { speech: undefined, due: now + PAUSE_IN_A_LOOP });
  }
  if (isTalking(actor) || now < (doing.due ?? 0)) return 'busy';
  const topic = catalogOf(world).topic(action.topic);
  const listener = actor === world.player ? conversationOf(world)?.speaker : world.player;
  doing.speech = (topic?.responses.length && say([topic], { speaker: actor, listener }, scene)?.id) || 0;
  return 'busy';
}

function runPackages({ scene, quest, action, doing, actor }: Cue): Progress {
  const { world } = scene;
  const packages = action.packages.flatMap((link) => findAs(world, link, 'Package') ?? []);
  if (doing.due === undefined) {
    doing.due = 0;
    performances(world).get(scene)?.cast.add(actor);
    SCENE_PACKAGES.set(actor, { quest: quest ?? null, packages });
    evaluatePackage(actor);
    rouse(world, true);
  }
  const progress = progressWith(actor, packages) ?? 'done';
  return progress === 'done' ? 'complete' : progress;
}

function start(scene: Form, isForced: boolean): void {
  if (hasStopped(questOfScene(scene)))
    throw new ScriptError('Cannot start scene because its parent quest was not running');
  startScene(scene, isForced);
}

export const SCENES: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [STEP],
  hooks: [
    QUEST_STARTED.on(({ world, ref }) => {
      for (const scene of world.forms.findAll(ref && catalogOf(world).scenesOf(ref))) startScene(scene, false);
    }),
    QUEST_STOPPED.on((quest) => {
      for (const scene of [...performances(quest.world).keys()]) if (questOfScene(scene) === quest) stopScene(scene);
    }),
  ],
  natives: [
    ...methods('Scene', {
      Start: (_, scene) => start(scene, false),
      ForceStart: (_, scene) => start(scene, true),
      Stop: (_, scene) => stopScene(scene),
      IsPlaying: (_, scene) => isPlaying(scene),
      IsActionComplete: (world, scene, index) => performances(world).get(scene)?.completed.has(index),
      Pause: (world, scene, isPaused) => Object.assign(performances(world).get(scene) ?? {}, { isPaused }),
    }),
    ...methods('ObjectReference', { GetCurrentScene: (_, self) => SETTINGS.peek(self)?.scene }),
    ...methods('Actor', { IsInScene: (_, self) => SETTINGS.of(self).scene !== null }),
  ],
};
