import type { FormRef } from './model';

/** The engine keeps the ids below this for itself. */
export const FIRST_ID = 0x800;
export const PLAYER_ID = 0x14;
export const LAST_LIGHT_ID = 0xfff;
/** The load-order byte that all light plugins share. */
export const LIGHT_INDEX = 0xfe;

/** The id within its plugin, without the load order in front. */
export function localId(id: number, isLight: boolean): number {
  return id & (isLight ? LAST_LIGHT_ID : 0xffffff);
}

/** Equal for two references to one form. */
export function formKey({ plugin, id }: FormRef): string {
  return `${plugin.toLowerCase()}|${id}`;
}

export function hexId(id: number): string {
  return `0x${id.toString(16).toUpperCase().padStart(6, '0')}`;
}
