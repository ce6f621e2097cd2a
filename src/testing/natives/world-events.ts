import type { Vector } from '../../plugin/model';
import { SKYRIM_VALUES } from '../../plugin/types/actor-values';
import { Halt } from '../../vm/natives';
import { changeState, OBSERVED_STATES, SETTINGS, setRace } from '../../world/actors/actor';
import { ACTOR_BASE } from '../../world/actors/actor-bases';
import { VALUE_IDS } from '../../world/actors/actor-value-names';
import { irradiate, strike } from '../../world/actors/hits';
import { usualRace } from '../../world/actors/races';
import { announce, raise } from '../../world/core/events';
import type { Feature } from '../../world/core/feature';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { include } from '../../world/core/part';
import { baseOf } from '../../world/core/stand-ins';
import type { World } from '../../world/core/world';
import { oneOf, present, requireClass } from '../../world/fixtures';
import type { Flag } from '../../world/forms/flags';
import { keywordsOf } from '../../world/forms/keywords';
import { TRIGGERED_BY } from '../../world/interaction/activation';
import { seat } from '../../world/interaction/furniture';
import { ARMOR, maskOfSlot } from '../../world/items/armor';
import { refreshConstantEffects } from '../../world/magic/applying';
import { EFFECT_FLAGS, MAGIC_EFFECT, MAGIC_ITEM } from '../../world/magic/magic-items';
import { PARENT_LOCATION } from '../../world/places/locations';
import { announceLocation, move } from '../../world/places/movement';
import { cellOf, liveReferences, surroundings } from '../../world/places/placement';
import { checkProximity, hiddenFrom } from '../../world/places/proximity';
import { CELL, mainWorldSpace, newCell } from '../../world/places/spaces';
import { setLinkedRef } from '../../world/references/links';
import { settling } from './settling';

type Given = Form | null;

const CONDITIONS: readonly Flag[] = [
  ...Object.values(OBSERVED_STATES),
  'in dialogue',
  'in power armor',
  'sleeping',
  'powered',
];
const VALUE_NAMES: readonly string[] = [...SKYRIM_VALUES, ...VALUE_IDS.keys()];

function create({ forms }: World, className: string, keyword: Given): Form {
  const form = forms.create(className);
  if (keyword) keywordsOf(form).add(keyword);
  return form;
}

function addEffect(_world: World, item: Given, effect: Given, duration: number, magnitude: number): void {
  MAGIC_ITEM.of(present(item)).effects.push({
    effect: present(effect),
    magnitude,
    area: 0,
    duration,
    hasConditions: false,
  });
}

function newSpell(world: World, effect: Given, seconds: number, magnitude: number): Form {
  const spell = world.forms.create('Spell');
  if (effect) addEffect(world, spell, effect, seconds, magnitude);
  return spell;
}

function crossTrigger(trigger: Form, crossing: Form, isEntering: boolean): void {
  if (TRIGGERED_BY.of(trigger).has(crossing) === isEntering) return;
  include(TRIGGERED_BY.of(trigger), crossing, isEntering);
  raise(trigger, isEntering ? 'OnTriggerEnter' : 'OnTriggerLeave', crossing);
  if (isEntering) announce(trigger, 'OnTrigger', crossing);
}

const changeBase = (actor: Given, change: Partial<ReturnType<typeof ACTOR_BASE.of>>): unknown =>
  Object.assign(ACTOR_BASE.of(baseOf(present(actor))), change);

const SETUP: Parameters<typeof globals>[1] = {
  NewArmor(world, slot: number, keyword: Given) {
    if (maskOfSlot(slot) === 0) throw new Halt(`${slot} is not an armor slot: they run from 30 to 61`);
    const armor = create(world, 'Armor', keyword);
    ARMOR.of(armor).slotMask = maskOfSlot(slot);
    return armor;
  },
  NewEffect(world, script: string, keyword: Given, isHostile: boolean) {
    if (script && !requireClass(world, script).is('activemagiceffect'))
      throw new Halt(`${script} does not extend ActiveMagicEffect`);
    const effect = create(world, 'MagicEffect', keyword);
    const flags = isHostile ? EFFECT_FLAGS.hostile : 0;
    MAGIC_EFFECT.set(effect, { flags, value: null, scripts: script ? [script] : [] });
    return effect;
  },
  NewSpell: newSpell,
  NewAbility(world, effect: Given, magnitude: number) {
    const ability = newSpell(world, effect, 0, magnitude);
    MAGIC_ITEM.of(ability).isConstant = true;
    return ability;
  },
  AddEffect: addEffect,
  SetEffectValue(_, effect: Given, name: string, isDetrimental: boolean, recovers: boolean) {
    const state = MAGIC_EFFECT.of(present(effect));
    state.value = oneOf(VALUE_NAMES, name, 'an actor value').toLowerCase();
    state.flags &= ~(EFFECT_FLAGS.detrimental | EFFECT_FLAGS.recovers);
    state.flags |= (isDetrimental ? EFFECT_FLAGS.detrimental : 0) | (recovers ? EFFECT_FLAGS.recovers : 0);
  },
  NewLocation(world, parent: Given, keyword: Given) {
    const location = create(world, 'Location', keyword);
    PARENT_LOCATION.set(location, parent);
    return location;
  },
  NewInterior: (world, location: Given) => newCell(world, null, location),
  NewExterior: (world, location: Given, space: Given) => newCell(world, space ?? mainWorldSpace(world), location),
  Link: (_, source: Given, target: Given, keyword: Given) => setLinkedRef(present(source), target, keyword),
  SetFemale: (_, actor: Given, isFemale: boolean) => changeBase(actor, { sex: isFemale ? 1 : 0 }),
  SetUnique: (_, actor: Given, isUnique: boolean) => changeBase(actor, { isUnique }),
  SetLevel: (_, actor: Given, level: number) => changeBase(actor, { level }),
  SetLightLevel: (_, actor: Given, lightLevel: number) => Object.assign(SETTINGS.of(present(actor)), { lightLevel }),
  SetScene: (_, target: Given, scene: Given) => Object.assign(SETTINGS.of(present(target)), { scene }),
};

const HAPPENINGS: Parameters<typeof globals>[1] = {
  SetEffectConditions(world, effect: Given, hold: boolean) {
    MAGIC_EFFECT.of(present(effect)).conditionsHold = hold;
    for (const actor of surroundings(world)) if (actor.is('Actor')) refreshConstantEffects(actor);
  },
  MoveToCell: (_, target: Given, cell: Given, ...position: Vector) =>
    move(present(target), { cell: present(cell), position }),
  SetLocation(world, target: Given, location: Given) {
    const cell = cellOf(present(target));
    const old = CELL.of(cell).location;
    if (old === location) return;
    CELL.of(cell).location = location;
    for (const other of liveReferences(world)) if (cellOf(other) === cell) announceLocation(other, old, location);
  },
  SetChild: (world, actor: Given, isChild: boolean) => setRace(present(actor), usualRace(world, isChild)),
  SetPackage(_, target: Given, running: Given) {
    const actor = present(target);
    const old = SETTINGS.of(actor).package;
    if (old === running) return;
    SETTINGS.of(actor).package = running;
    if (old) raise(actor, 'OnPackageChange', old);
    if (running) raise(actor, 'OnPackageStart', running);
  },
  SetCondition: (_, target: Given, name: string, isOn: boolean) =>
    changeState(present(target), oneOf(CONDITIONS, name, 'a condition'), isOn),
  Sit: (_, actor: Given, furniture: Given) => seat(present(actor), furniture),
  Hit(_, target: Given, aggressor: Given, source: Given, damage: number, ...rest: (boolean | Given)[]) {
    const [manner, projectile] = [rest.slice(0, -1) as boolean[], rest.at(-1) as Given];
    strike(present(target), { aggressor, source, projectile, manner }, damage);
  },
  Irradiate: (_, actor: Given, isIngested: boolean) => irradiate(present(actor), isIngested),
  EnterTrigger: (_, trigger: Given, crossing: Given) => crossTrigger(present(trigger), present(crossing), true),
  LeaveTrigger: (_, trigger: Given, crossing: Given) => crossTrigger(present(trigger), present(crossing), false),
  SetLineOfSight(world, viewer: Given, target: Given, isClear: boolean) {
    include(hiddenFrom(present(viewer)), present(target), !isClear);
    checkProximity(world);
  },
};

/** What a test can make happen to references and actors. */
export const WORLD_EVENTS: Feature = {
  natives: [...globals('SedgeWorld', SETUP, 'immediate'), ...globals('SedgeWorld', settling(HAPPENINGS), 'stopped')],
};
