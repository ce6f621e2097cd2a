// A save is the machine and the graph of all objects and parts. Every later release must open it: see docs/runtime.md.

import { formKey } from '../../plugin/form-ids';
import type { FormRef } from '../../plugin/model';
import { fnv1a } from '../../text/checksum';
import { InputError, inputError } from '../../text/diagnostic';
import type { Handle } from '../../vm/instance';
import type { SavedMachine } from '../../vm/save/format';
import type { HandleReviver } from '../../vm/save/graph-reader';
import { DamagedSave } from '../../vm/save/graph-reader';
import { loadMachine } from '../../vm/save/read';
import { saveMachine } from '../../vm/save/write';
import { AliasObject, Form, GameObject, Transient } from './objects';
import type { World } from './world';

const FORMAT = 'sedge-save';
const VERSION = 1;
const HEADER = new RegExp(`^\\uFEFF?${FORMAT} (\\d+) (\\w+) ([0-9a-f]{8})\\s+`);

/** A plugin's form, or the id of a created one. */
type FormIdentity = FormRef | number;

type Identity =
  | { readonly form: FormIdentity; readonly className: string; readonly editorId: string }
  | { readonly quest: FormIdentity; readonly alias: number; readonly className: string; readonly name: string }
  | { readonly key: string; readonly className: string; readonly description: string; readonly hasEnded: boolean };

interface Contents {
  readonly parts: Map<string, unknown>;
  readonly madeFrom?: Form | null;
}

interface Root {
  readonly objects: readonly (GameObject | null)[];
  readonly parts: Map<string, unknown>;
  readonly random: number;
}

/** A line with the format, its version, the game and a checksum of the rest, which is one line of JSON. */
export function saveWorld(world: World): string {
  const root: Root = { objects: [...world.forms.objects.values()], parts: world.parts, random: world.random.state };
  const body = JSON.stringify(saveMachine(world.machine, root, describe));
  return `${FORMAT} ${VERSION} ${world.game.id} ${checksum(body)}\n${body}\n`;
}

/** Fills a new world. */
export function loadWorld(world: World, text: string, file: string): void {
  const refuse = (cause: string): InputError => inputError('bad-save', cause, file);
  const [header, version, game, sum] = HEADER.exec(text) ?? [];
  if (!header) throw refuse(`this is not a save of Sedge's: it does not start with "${FORMAT}"`);
  if (Number(version) > VERSION) throw refuse(`this save has format ${version}, which needs a newer Sedge`);
  if (game !== world.game.id) throw refuse(`this save is for ${game}, not ${world.game.id}`);
  const body = text.slice(header.length).trimEnd();
  if (checksum(body) !== sum) throw refuse('this save is truncated or has been changed: its checksum does not match');
  try {
    restore(world, JSON.parse(body) as SavedMachine);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // With a right checksum it was built to be wrong, and may be so in any way.
    throw refuse(
      `this save is inconsistent: ${error instanceof DamagedSave ? error.message : 'it is not laid out as one'}`,
    );
  }
}

function restore(world: World, saved: SavedMachine): void {
  const { root, added } = loadMachine(world.machine, saved, reviverFor(world));
  const { objects, parts, random } = root as Root;
  const kept = objects.filter((object) => object !== null);
  if (!Number.isInteger(random) || !kept.every((object) => object instanceof GameObject)) {
    throw new DamagedSave('it is not laid out as one');
  }
  world.parts = partsFrom(parts);
  world.random.state = random;
  // Saved values beat the plugin's, but for constants and for what the save does not have.
  for (const instance of kept.flatMap(({ instances }) => instances)) {
    world.scripts.fill(instance, (variable) => variable.isConst || (added.get(instance)?.includes(variable) ?? false));
  }
  for (const object of kept) world.scripts.bringToLife(object);
}

function partsFrom(saved: unknown): Map<string, unknown> {
  if (!(saved instanceof Map)) throw new DamagedSave('the state of an object is missing');
  return new Map(saved);
}

function describe(handle: Handle): { identity: Identity; contents: Contents } {
  const { className, parts } = handle as GameObject;
  const identify = ({ ref, id }: Form): FormIdentity => ref ?? id;
  if (handle instanceof Form) {
    const identity = { form: identify(handle), className, editorId: handle.editorId };
    return { identity, contents: { parts, madeFrom: handle.madeFrom } };
  }
  if (handle instanceof AliasObject) {
    return {
      identity: { quest: identify(handle.quest), alias: handle.id, className, name: handle.name },
      contents: { parts },
    };
  }
  const { key, description, hasEnded, source } = handle as Transient;
  return { identity: { key, className, description, hasEnded }, contents: { parts, madeFrom: source } };
}

function reviverFor(world: World): HandleReviver {
  const { forms } = world;
  const reviveForm = (form: FormIdentity): Form | undefined =>
    typeof form === 'number'
      ? (forms.findById(form) ?? forms.reviveCreated(form))
      : ((forms.objects.get(formKey(form)) as Form | undefined) ?? forms.revive(form));
  return {
    revive(written) {
      const identity = written as Identity;
      if ('key' in identity) {
        const transient = new Transient(world, identity.key, identity.className, identity.description);
        transient.hasEnded = identity.hasEnded;
        return transient;
      }
      const form = reviveForm('form' in identity ? identity.form : identity.quest);
      if (!form) return null;
      if ('form' in identity) {
        if (!form.record) [form.knownClass, form.editorId] = [identity.className, identity.editorId];
        return form;
      }
      const alias = forms.reviveAlias(form, identity.alias);
      if (!alias.definition) [alias.knownClass, alias.name] = [identity.className, identity.name];
      return alias;
    },
    fill(handle, contents) {
      const { parts, madeFrom } = contents as Contents;
      if (madeFrom && !(madeFrom instanceof Form)) throw new DamagedSave('an object is made from one that is no form');
      (handle as GameObject).parts = partsFrom(parts);
      if (handle instanceof Form) handle.madeFrom = madeFrom ?? undefined;
      if (handle instanceof Transient) handle.source = madeFrom ?? undefined;
    },
  };
}

/** Over UTF-16 code units. */
export function checksum(text: string): string {
  return fnv1a(text.length, (index) => text.charCodeAt(index));
}

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other || one instanceof GameObject)
    return one === other;
  const contents = (of: object): unknown[] => (of instanceof Map || of instanceof Set ? [...of] : Object.values(of));
  const [ours, theirs] = [contents(one), contents(other)];
  return ours.length === theirs.length && ours.every((item, at) => isSame(item, theirs[at]));
}

/**
 * Drops the state that only repeats a form's record. The game saves changes alone, so a save that is loaded with a
 * later release of the plugin has that release's spells, armor and placements.
 */
export function forgetUnchanged(world: World): void {
  const parts = world.session.installed.features.flatMap(({ recordParts = [] }) => recordParts);
  for (const form of [...world.forms.live()].filter(({ record }) => record)) {
    for (const part of parts) {
      const present = part.peek(form);
      if (present === undefined) continue;
      part.clear(form);
      if (isSame(present, part.of(form))) part.clear(form);
      else part.set(form, present);
    }
  }
}
