/**
 * A form is known by its plugin's name and its id there, which is a `FormRef`. A file or a running game packs the two
 * into 32 bits, by putting the plugin's place in a list in front: the file's masters, or the load order.
 */
import { gameNamed } from '../games/games';
import type { GameId } from '../games/profile';
import { LOAD_RULES } from './load-rules';
import type { FormRef } from './model';

/** The engine keeps the ids below this for itself. */
export const FIRST_ID = 0x800;
export const PLAYER_ID = 0x14;
/** The load-order byte that all light plugins share. */
export const LIGHT_INDEX = 0xfe;
const MEDIUM_INDEX = 0xfd;

/** Starfield calls a light plugin small, and alone has medium ones. */
export type PluginSize = 'full' | 'medium' | 'light';

export interface Master {
  readonly name: string;
  readonly size: PluginSize;
}

/** For each size: what its ids start with, how many bits are left to the form, and how many plugins fit. */
export const SIZES: Readonly<Record<PluginSize, { lead: number; idBits: number; slots: number }>> = {
  full: { lead: 0, idBits: 24, slots: 0x100 },
  medium: { lead: MEDIUM_INDEX << 24, idBits: 16, slots: 0x100 },
  light: { lead: LIGHT_INDEX << 24, idBits: 12, slots: 0x1000 },
};

/** The id within its plugin, without the load order in front. */
export function localId(id: number, isLight: boolean): number {
  return idWithin(id, isLight ? 'light' : 'full');
}

export function idWithin(id: number, size: PluginSize): number {
  return id & ((1 << SIZES[size].idBits) - 1);
}

/** Equal for two references to one form. */
export function formKey({ plugin, id }: FormRef): string {
  return `${plugin.toLowerCase()}|${id}`;
}

export function hexId(id: number): string {
  return `0x${id.toString(16).toUpperCase().padStart(6, '0')}`;
}

function slotIn(id: number, size: PluginSize): number {
  return (id >>> SIZES[size].idBits) & (SIZES[size].slots - 1);
}

/** A list of plugins in which each size is counted apart. */
export class Slots {
  readonly names: Readonly<Record<PluginSize, string[]>> = { full: [], medium: [], light: [] };
  private readonly places = new Map<string, { readonly prefix: number; readonly size: PluginSize }>();
  private readonly sizeByLead: Readonly<Record<number, PluginSize>>;

  /** The top byte of an id means a size only if that is one of `sizes`. */
  constructor(plugins: readonly Master[], sizes: readonly PluginSize[]) {
    this.sizeByLead = Object.fromEntries(sizes.map((size) => [SIZES[size].lead >>> 24, size]));
    for (const { name, size } of plugins) {
      const { lead, idBits } = SIZES[size];
      const prefix = (lead | ((this.names[size].push(name) - 1) << idBits)) >>> 0;
      if (!this.places.has(name.toLowerCase())) this.places.set(name.toLowerCase(), { prefix, size });
    }
  }

  /** What a plugin's ids begin with. */
  prefixOf(plugin: string): number | undefined {
    return this.places.get(plugin.toLowerCase())?.prefix;
  }

  sizeOf(plugin: string): PluginSize | undefined {
    return this.places.get(plugin.toLowerCase())?.size;
  }

  idOf({ plugin, id }: FormRef): number | undefined {
    const place = this.places.get(plugin.toLowerCase());
    return place && (place.prefix | idWithin(id, place.size)) >>> 0;
  }

  /** The id of a slot that no plugin has is taken as a form of `otherwise`. */
  formOf(id: number, otherwise: string): FormRef {
    const size = this.sizeByLead[id >>> 24] ?? 'full';
    return { plugin: this.names[size][slotIn(id, size)] ?? otherwise, id: idWithin(id, size) };
  }
}

/** How one plugin's file stores forms. Its own come under the next full slot after its masters, whatever its size. */
export class MasterNumbering {
  readonly masters: readonly Master[];
  private readonly plugin: string;
  private readonly gameMaster: string;
  private readonly slots: Slots;

  /** The masters' sizes matter only in a game that numbers the sizes apart. */
  constructor(game: GameId, plugin: string, masters: readonly Master[]) {
    const { numbersSizesApart } = LOAD_RULES[game];
    const counted = masters.map(({ name, size }): Master => ({ name, size: numbersSizesApart ? size : 'full' }));
    this.masters = masters;
    this.plugin = plugin;
    this.gameMaster = gameNamed(game).install.master;
    this.slots = new Slots([...counted, { name: plugin, size: 'full' }], numbersSizesApart ? ['medium', 'light'] : []);
  }

  /** As in the game, any slot past the masters means the plugin itself, and the engine's own forms need no master. */
  formOf(storedId: number): FormRef {
    return storedId < FIRST_ID ? { plugin: this.gameMaster, id: storedId } : this.slots.formOf(storedId, this.plugin);
  }

  /** Undefined if the form is of a plugin that is not among the masters. */
  idOf(form: FormRef): number | undefined {
    const isEngines = form.id < FIRST_ID && form.plugin.toLowerCase() === this.gameMaster.toLowerCase();
    return isEngines ? form.id : this.slots.idOf(form);
  }

  /** The id that `idOf` gives for the same form. It differs only for a slot past the masters. */
  usualId(storedId: number): number {
    return this.isPlain(storedId >>> 24) ? storedId : (this.idOf(this.formOf(storedId)) as number);
  }

  /** Whether the ids with this top byte are of a full master or of the plugin, as they usually are. */
  isPlain(slot: number): boolean {
    return slot < this.slots.names.full.length;
  }
}

/**
 * A header names its masters without their sizes. Those that are not known are told from the ids of the plugin's
 * records: its own stand just past the full masters, and are below the header's `nextId`. The Creation Kit lists full
 * masters first, then light ones, then medium ones, which settles who is which.
 */
export function guessSizes(
  known: readonly (PluginSize | undefined)[],
  recordIds: Iterable<number>,
  nextId: number,
): PluginSize[] {
  const used = { full: 0, medium: 0, light: 0 };
  let highest = 0;
  for (const id of recordIds) {
    const size = id >>> 24 === LIGHT_INDEX ? 'light' : id >>> 24 === MEDIUM_INDEX ? 'medium' : 'full';
    used[size] = Math.max(used[size], slotIn(id, size) + 1);
    if (size === 'full') highest = Math.max(highest, id);
  }
  const countOf = (size: PluginSize | undefined): number => known.filter((other) => other === size).length;
  const [medium, light] = [Math.max(0, used.medium - countOf('medium')), Math.max(0, used.light - countOf('light'))];
  const ownSlot = highest >>> 24;
  const hasOwnRecords = ownSlot >= Math.max(1, countOf('full')) && idWithin(highest, 'full') <= nextId;
  const unknown = countOf(undefined);
  const full = hasOwnRecords ? ownSlot - countOf('full') : unknown - medium - light;
  let place = -1;
  return known.map((size) => size ?? (++place < full ? 'full' : place < unknown - medium ? 'light' : 'medium'));
}
