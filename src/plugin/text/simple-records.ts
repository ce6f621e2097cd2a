import { Bytes } from '../bytes';
import { REACTIONS } from '../form-data';
import type { RecordMaker } from './draft';

const WHITE = 0xffffff;
const HIDDEN_FACTION = 0x1;
/** In the order of their numbers. */
const REACTION_NAMES = Object.keys(REACTIONS);
const NOTIFICATION_SECONDS = 2;

export const makeKeyword: RecordMaker =
  ({ format }) =>
  (fields) => {
    fields.u32('CNAM', WHITE);
    for (const signature of format.written.keywordZeros) fields.u32(signature, 0);
  };

export const makeGlobal: RecordMaker = ({ json, format, reporter }) => {
  const type = json.get('type')?.text ?? 'float';
  const value = json.get('value');
  if (value && type !== 'float' && !Number.isInteger(value.number)) {
    reporter.error('bad-plugin-text', value, `a ${type} holds whole numbers; make its type float`);
  }
  return (fields) => {
    if (format.written.globalTypes.includes(type)) fields.add('FNAM', new Bytes().u8(type.charCodeAt(0)));
    fields.add('FLTV', new Bytes().f32(value?.number ?? 0));
  };
};

export const makeFormList: RecordMaker = ({ json, names }) => {
  const forms = json.list('forms').flatMap((item) => names.form(item) ?? []);
  return (fields) =>
    fields.each(
      'LNAM',
      forms.map((form) => names.formId(form)),
    );
};

export const makeFaction: RecordMaker = ({ json, names, format }) => {
  const relations = json.table('relations').map(({ key, value }) => ({
    form: names.formOfKind(key, 'FACT'),
    reaction: REACTION_NAMES.indexOf(value.text ?? ''),
  }));
  return (fields) => {
    fields.text('FULL', json.get('name')?.text);
    for (const { form, reaction } of relations)
      fields.add('XNAM', form && new Bytes().u32(names.formId(form)).u32(0).u32(reaction));
    fields.u32('DATA', json.flags({ hidden: HIDDEN_FACTION }));
    // A new faction in the Creation Kit arrests, and attacks on sight, for crimes that it does not track.
    fields.add('CRVA', new Bytes().u8(1).u8(1).zeros(18));
    for (const [rank, title] of json.list('ranks').entries()) fields.u32('RNAM', rank).text('MNAM', title.text);
    fields.add('VENV', new Bytes().raw(format.written.vendorValues));
  };
};

export const makeMessage: RecordMaker =
  ({ json }) =>
  (fields) => {
    const buttons = json.list('buttons');
    const isBox = buttons.length > 0 || json.get('box')?.isTrue === true;
    fields.text('DESC', json.get('text')?.text ?? '').text('FULL', json.get('title')?.text);
    fields
      .u32('INAM', 0)
      .u32('DNAM', Number(isBox))
      .u32('TNAM', isBox ? undefined : NOTIFICATION_SECONDS);
    for (const button of buttons) fields.text('ITXT', button.text);
  };
