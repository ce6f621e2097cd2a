import { group } from '../schema/group';
import { list } from '../schema/lists';
import { only, opaque, optional, repeated, required } from '../schema/members';
import { derived, withDefault } from '../schema/notation';
import { struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import { bits, f32, form, packed, text, u32 } from '../schema/value-types';
import { EVERY_GAME, type Text } from './shared';

export interface Header extends RecordValues {
  readonly version: number;
  /** Of its groups and records. The game does not mind if that is wrong. -1 if the header lacks it. */
  readonly count: number;
  readonly nextId: number;
  readonly author: Text;
  readonly description: Text;
  readonly masters: readonly { readonly name: Text }[];
}

const BEFORE_STARFIELD = ['skyrim', 'fallout4'] as const;

/** The record that a plugin starts with. */
export const HEADER: RecordType<Header> = record(
  'TES4',
  'header',
  { games: EVERY_GAME },
  required('HEDR', {
    version: derived(f32, (_, { format }) => Math.fround(format.written.headerVersion)),
    count: withDefault(u32, -1),
    nextId: bits(u32),
  }),
  opaque('OFST', 'DELE'),
  required('CNAM', { author: text }),
  required('SNAM', { description: text }),
  list('masters', group(required('MAST', { name: text }), only(BEFORE_STARFIELD, required('DATA', unused(8))))),
  optional('ONAM', { overriddenForms: packed(form()) }),
  opaque('SCRN'),
  repeated('TNAM', 'transientForms', struct({ type: u32, forms: packed(form()) })),
  only(
    BEFORE_STARFIELD,
    required('INTV', { tagsCount: withDefault(u32, 1) }),
    optional('INCC', { interiorCells: u32 }),
  ),
  only(
    ['starfield'],
    optional('BNAM', { branch: text }),
    optional('INTV', { tagsCount: u32 }),
    required('INCC', { interiorCells: u32 }),
    opaque('CHGL'),
  ),
);
