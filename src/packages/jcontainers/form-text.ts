import { LIGHT_INDEX, localId } from '../../plugin/form-ids';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';

export const FORM_PREFIX = '__formData|';
const CREATED = 0xff;

/** The number that starts the text, as C reads it: in hex after `0x`, and in octal after `0`. */
export function leadingInteger(text: string): number | undefined {
  const [, sign, digits] = /^\s*([-+]?)(0x[0-9a-f]+|0[0-7]*|\d+)/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const size = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return sign === '-' ? 0 - size : size;
}

/** `__formData|Skyrim.esm|0x14`, with no plugin for a form that was made in play. Empty if no plugin has that index. */
export function idToText({ plugins }: World, id: number): string {
  const index = id >>> 24;
  if (index === CREATED) return `${FORM_PREFIX}|0x${(id >>> 0).toString(16)}`;
  const isLight = index === LIGHT_INDEX;
  const plugin = isLight ? plugins.light[(id >>> 12) & 0xfff] : plugins.full[index];
  return plugin ? `${FORM_PREFIX}${plugin}|0x${localId(id, isLight).toString(16)}` : '';
}

/** With its load-order byte; 0 if the text is no form's, or its plugin is not loaded. */
export function textToId({ plugins }: World, text: string): number {
  const [, plugin, written = ''] = text.split('|', 3);
  const id = text.startsWith(FORM_PREFIX) ? leadingInteger(written) : undefined;
  const prefix = plugin ? plugins.prefixOf(plugin) : CREATED << 24;
  return id === undefined || prefix === undefined ? 0 : (prefix | localId(id, prefix >>> 24 === LIGHT_INDEX)) >>> 0;
}

export function textToForm(world: World, text: string): Form | undefined {
  return world.forms.findById(textToId(world, text));
}
