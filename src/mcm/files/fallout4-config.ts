import { FALLOUT4_RULES } from '../rules';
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
import type { Condition } from './groups';
import type { Json } from './json';
import type { Shape } from './shape';

const KINDS: ReadonlyMap<string, ControlKind> = new Map([
  ['section', 'header'],
  ['spacer', 'empty'],
  ['text', 'paragraph'],
  ['image', 'image'],
  ['button', 'button'],
  ['switcher', 'toggle'],
  ['hiddenSwitcher', 'hiddenToggle'],
  ['slider', 'slider'],
  ['stepper', 'stepper'],
  ['dropdown', 'enum'],
  ['dropdownFiles', 'menu'],
  ['hotkey', 'keymap'],
  ['keyinput', 'keymap'],
  ['textinput', 'input'],
  ['textinputInt', 'number'],
  ['textinputFloat', 'number'],
  ['positioner', 'positioner'],
]);

/** What a positioner can move; each is stored where `<part>Source` says. */
const POSITIONER_PARTS = ['x', 'y', 'scalex', 'scaley', 'rotation', 'alpha'];

const SOURCE: Readonly<Record<string, Shape>> = {
  sourceType: { oneOf: SOURCE_TYPES },
  sourceForm: 'text',
  scriptName: 'text',
  propertyName: 'text',
};
const PROPERTY: Shape = { keys: { form: 'text', scriptName: 'text', propertyName: 'text', index: 'count' } };
const GROUPS: Shape = { each: 'count' };

function wordingFrom(key: 'text' | 'help'): Record<string, Shape> {
  return {
    [key]: 'text',
    [`${key}FromFormName`]: 'scalar',
    [`${key}FromFormDescription`]: 'scalar',
    [`${key}FromStringProperty`]: PROPERTY,
    [`${key}FromStringArrayProperty`]: PROPERTY,
  };
}

const CONTROL: Shape = {
  keys: {
    type: { oneOf: [...KINDS.keys()] },
    id: 'text',
    modName: 'text',
    ...wordingFrom('text'),
    ...wordingFrom('help'),
    html: 'scalar',
    align: { oneOf: ['left', 'center', 'right', 'justify'] },
    numLines: 'number',
    width: 'number',
    height: 'number',
    libName: 'text',
    className: 'text',
    noTint: 'scalar',
    refreshMenu: 'scalar',
    groupControl: 'count',
    groupCondition: {
      either: () => ({ number: 'count', array: GROUPS, object: { keys: { AND: GROUPS, OR: GROUPS, ONLY: GROUPS } } }),
      expected: "a group's number, a list or an object",
    },
    action: actionShape([...CALLS, 'CallExternalFunction'], FALLOUT4_RULES),
    valueOptions: {
      keys: {
        ...SOURCE,
        min: 'number',
        max: 'number',
        step: 'number',
        precision: 'count',
        options: { each: 'scalar' },
        sharedOptions: 'text',
        listFromForm: 'text',
        listFromProperty: PROPERTY,
        path: 'text',
        mask: 'text',
        allowModifierKeys: 'scalar',
        clipSource: 'text',
        ...Object.fromEntries(POSITIONER_PARTS.map((part) => [`${part}Source`, { keys: { ...SOURCE, id: 'text' } }])),
      },
    },
  },
  needs: ['type'],
};

const BODY: Readonly<Record<string, Shape>> = {
  minMcmVersion: 'scalar',
  pluginRequirements: { each: 'text' },
  content: { each: CONTROL },
};

export const FALLOUT4_CONFIG: Shape = {
  keys: {
    $schema: 'text',
    modName: 'text',
    displayName: 'text',
    ownerModName: 'text',
    sharedLists: 'anything',
    ...BODY,
    pages: {
      each: { keys: { pageDisplayName: 'text', hideIfMissingReqs: 'scalar', messageIfMissingReqs: 'text', ...BODY } },
    },
  },
};

export function readFallout4Config(json: Json, folder: string): Config {
  const modName = json.text('modName') ?? folder;
  const lists = json.get('sharedLists')?.members ?? [];
  const sharedLists = new Map(lists.map(([name, { items }]) => [name.value, items.map(({ value }) => String(value))]));
  const readPage = (page: Json, name: string): Page => ({
    json: page,
    name,
    fillsDownwards: true,
    controls: page.list('content').map((item) => readControl(item, modName, sharedLists)),
    picture: undefined,
  });
  return {
    json,
    modName,
    displayName: json.text('displayName') || modName,
    owner: json.text('ownerModName') ?? '',
    front: readPage(json, ''),
    pages: json.list('pages').map((page) => readPage(page, page.text('pageDisplayName') ?? '')),
  };
}

function readControl(json: Json, ownModName: string, sharedLists: ReadonlyMap<unknown, readonly string[]>): Control {
  const details = json.get('valueOptions');
  const names = { modName: json.text('modName') || ownModName, id: json.text('id') ?? '' };
  const kind = KINDS.get(json.text('type') ?? '') ?? 'empty';
  // Were its script not at hand, a hidden switch that started off would leave many a page blank.
  const standInValue = kind === 'hiddenToggle' ? 1 : 0;
  const shared = details?.text('sharedOptions');
  return {
    json,
    details,
    kind,
    ...names,
    text: json.text('text') ?? '',
    help: json.text('help') ?? '',
    source:
      details && kind !== 'positioner'
        ? readSource(details, details.text('sourceType'), names, standInValue)
        : undefined,
    range: readRange(details),
    options: (shared ? sharedLists.get(shared) : details?.texts('options')) ?? [],
    group: json.number('groupControl') ?? 0,
    condition: conditionOf(json.get('groupCondition')),
    otherwise: 'skip',
    action: readAction(json.get('action')),
  };
}

/** An object with no operator that MCM knows is no condition. */
function conditionOf(json: Json | undefined): Condition | undefined {
  const numbers = (items: readonly Json[]): Json[] => items.filter(({ type }) => type === 'number');
  if (json?.type === 'array' || json?.type === 'number')
    return { operator: 'OR', groups: numbers([json, ...json.items]), parts: [] };
  const operator = (['AND', 'ONLY', 'OR'] as const).find((key) => json?.get(key));
  return json && operator && { operator, groups: numbers(json.list(operator)), parts: [] };
}

export function positionerSources({ details, modName }: Control): { part: string; source: Source }[] {
  return POSITIONER_PARTS.flatMap((part) => {
    const json = details?.get(`${part}Source`);
    const source = json && readSource(json, json.text('sourceType'), { modName, id: json.text('id') ?? '' }, 0);
    return source ? [{ part, source }] : [];
  });
}
