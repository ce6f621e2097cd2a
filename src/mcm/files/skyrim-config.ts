import type { Reporter } from '../../text/reporter';
import { SKYRIM_RULES } from '../rules';
import { prefixedValue, type Value } from '../values';
import { actionShape, CALLS, readAction } from './actions';
import {
  type Config,
  type Control,
  type ControlKind,
  type Page,
  readRange,
  readSource,
  SOURCE_TYPES,
  type Source,
} from './config';
import { readCondition } from './groups';
import type { Json } from './json';
import type { Shape } from './shape';

/** MCM Helper's names are ours. */
const KINDS: readonly ControlKind[] = [
  'empty',
  'header',
  'text',
  'toggle',
  'hiddenToggle',
  'slider',
  'stepper',
  'enum',
  'menu',
  'color',
  'keymap',
  'input',
];
const TEXT_KINDS: readonly ControlKind[] = ['text', 'menu', 'input'];

const GROUP_LIST: Shape = {
  each: { either: () => ({ number: 'count', object: OPERATORS }), expected: "a group's number, or an object" },
};
const OPERANDS: Shape = {
  either: () => ({ number: 'count', array: GROUP_LIST }),
  expected: "a group's number, or a list",
};
const OPERATORS: Shape = { keys: { OR: OPERANDS, AND: OPERANDS, NOT: OPERANDS, ONLY: OPERANDS } };

const CONTROL: Shape = {
  keys: {
    type: { oneOf: KINDS },
    id: 'text',
    text: 'text',
    help: 'text',
    position: 'count',
    groupControl: 'count',
    groupCondition: {
      either: () => ({ number: 'count', array: GROUP_LIST, object: OPERATORS }),
      expected: "a group's number, a list or an object",
    },
    groupBehavior: { oneOf: ['disable', 'hide', 'skip'] },
    ignoreConflicts: 'boolean',
    formatString: 'text',
    action: actionShape(CALLS, SKYRIM_RULES),
    valueOptions: {
      keys: {
        min: 'number',
        max: 'number',
        step: 'number',
        value: 'text',
        formatString: 'text',
        options: { each: 'text' },
        shortNames: { each: 'text' },
        sourceType: { oneOf: [...SOURCE_TYPES, ''] },
        sourceForm: 'text',
        scriptName: 'text',
        propertyName: 'text',
        defaultValue: 'scalar',
      },
    },
  },
  needs: ['type'],
};

const BODY: Readonly<Record<string, Shape>> = {
  cursorFillMode: { oneOf: ['leftToRight', 'topToBottom'] },
  content: { each: CONTROL },
  customContent: { keys: { source: 'text', x: 'number', y: 'number' } },
};

export const SKYRIM_CONFIG: Shape = {
  keys: {
    $schema: 'text',
    modName: 'text',
    displayName: 'text',
    minMcmVersion: 'count',
    pluginRequirements: { each: 'text' },
    ...BODY,
    pages: { each: { keys: { pageDisplayName: 'text', ...BODY } } },
  },
  needs: ['modName', 'displayName'],
};

/** `modName` is the folder's, which is where MCM Helper looks for settings. */
export function readSkyrimConfig(json: Json, modName: string, reporter: Reporter): Config {
  const pages = new Map<string, Page>();
  for (const pageJson of json.list('pages').filter(({ type }) => type === 'object')) {
    const name = pageJson.text('pageDisplayName');
    if (!name || !bodyOf(pageJson)) {
      const lack = name ? 'content' : 'pageDisplayName';
      reporter.warning('mcm-page', pageJson, `this page has no ${lack}, so it is left out of the menu`);
      continue;
    }
    if (pages.has(name))
      reporter.warning('mcm-page', pageJson.at('pageDisplayName'), `this page replaces the earlier one named ${name}`);
    pages.set(name, readPage(pageJson, name, modName));
  }
  const displayName = json.text('displayName') ?? modName;
  return { json, modName, displayName, owner: '', front: readPage(json, '', modName), pages: [...pages.values()] };
}

/** Of `content` and `customContent`, the later one counts. */
function bodyOf(page: Json): Json | undefined {
  return page.members.findLast(([{ value }]) => value === 'content' || value === 'customContent')?.[1];
}

function readPage(json: Json, name: string, modName: string): Page {
  const body = bodyOf(json);
  return {
    json,
    name,
    fillsDownwards: json.text('cursorFillMode') === 'topToBottom',
    controls: (body?.items ?? []).flatMap((item) => readControl(item, modName) ?? []),
    picture: body?.text('source'),
  };
}

function readControl(json: Json, modName: string): Control | undefined {
  const kind = KINDS.find((known) => known === json.text('type'));
  if (!kind) return undefined;
  const details = json.get('valueOptions');
  const id = json.text('id') ?? '';
  const condition = json.get('groupCondition');
  return {
    json,
    details,
    kind,
    id,
    modName,
    text: json.text('text') ?? '',
    help: json.text('help') ?? '',
    source: sourceOf(details ?? json, kind, { modName, id }),
    range: readRange(details),
    options: details?.texts('options') ?? [],
    group: kind === 'toggle' || kind === 'hiddenToggle' ? (json.number('groupControl') ?? 0) : 0,
    condition: condition && readCondition(condition),
    otherwise: (json.text('groupBehavior') ?? 'disable') as Control['otherwise'],
    action: readAction(json.get('action')),
  };
}

/** A control that holds text ignores `sourceType`, unless that names a number: it then has no source at all. */
function sourceOf(json: Json, kind: ControlKind, names: Pick<Control, 'modName' | 'id'>): Source | undefined {
  if (kind === 'empty' || kind === 'header') return undefined;
  const written = json.get('defaultValue')?.value as Value | undefined;
  const fallback = typeof written === 'string' ? (prefixedValue(written, 'iubfsr')?.value ?? written) : written;
  const numeric = readSource(
    json,
    json.text('sourceType'),
    names,
    typeof fallback === 'string' ? 0 : Number(fallback ?? 0),
  );
  const isNumeric = numeric !== undefined && numeric.type !== 'string';
  if (!TEXT_KINDS.includes(kind)) return isNumeric ? numeric : undefined;
  if (isNumeric) return undefined;
  const implied = json.text('propertyName') ? 'PropertyValueString' : names.id ? 'ModSettingString' : undefined;
  return readSource(json, implied, names, typeof fallback === 'string' ? fallback : '');
}
