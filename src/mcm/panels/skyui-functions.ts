import type { Value } from '../values';
import type { Editor } from './model';
import type { SkyUiMenu } from './skyui-menu';
import type { Option } from './skyui-page';

export type Arguments = readonly (Value | readonly Value[] | undefined)[];

/** A native function of a menu's script. `complain` logs a misuse, which then has no effect. */
export type MenuFunction = (menu: SkyUiMenu, args: Arguments, complain: (fault: string) => void) => unknown;

const VALUE_KINDS = {
  Text: 'text',
  Toggle: 'toggle',
  Slider: 'slider',
  Menu: 'menu',
  Color: 'color',
  KeyMap: 'keymap',
  Input: 'input',
} as const;

export function textsOf(array: Arguments[number]): string[] {
  return Array.isArray(array) ? array.map(String) : [];
}

/** `args` are the label, the value, a slider's format, and the flags. */
function add(
  menu: SkyUiMenu,
  kind: Option['kind'],
  state: string,
  args: Arguments,
  complain: (fault: string) => void,
): number {
  const [label = '', value = ''] = args as readonly Value[];
  const format = kind === 'slider' ? String(args[2]) : '';
  if (!menu.page.isBeingBuilt) complain('options can be added only in OnPageReset');
  else if (menu.page.inState(state)) complain(`the state ${state} is taken by another option of this page`);
  else return menu.page.add({ kind, label: String(label), value, format, flags: Number(args.at(-1) ?? 0), state });
  return -1;
}

/** Makes a function that changes an option, and its twin for options with a state. */
function changers(
  name: string,
  kind: Option['kind'] | undefined,
  apply: (option: Option, args: Arguments) => void,
): Record<string, MenuFunction> {
  const change = (
    menu: SkyUiMenu,
    option: Option | undefined,
    args: Arguments,
    complain: (fault: string) => void,
  ): void => {
    if (menu.page.isBeingBuilt) complain('an option cannot be changed in OnPageReset; give the value as it is added');
    else if (!option || (kind && option.kind !== kind))
      complain(`this page has no such ${kind ? `${kind} ` : ''}option`);
    else apply(option, args);
  };
  return {
    [name]: (menu, [id, ...args], complain) => change(menu, menu.page.find(id as number), args, complain),
    [`${name}ST`]: (menu, args, complain) =>
      change(menu, menu.page.inState(String(args.at(-1) || menu.script.state)), args, complain),
  };
}

function valueFunctions(word: string, kind: Option['kind']): Record<string, MenuFunction> {
  return {
    [`Add${word}Option`]: (menu, args, complain) => add(menu, kind, '', args, complain),
    [`Add${word}OptionST`]: (menu, [state, ...args], complain) => void add(menu, kind, String(state), args, complain),
    ...changers(`Set${word}OptionValue`, kind, (option, [value, format]) => {
      option.value = value as Value;
      if (kind === 'slider') option.format = String(format);
    }),
  };
}

/** Makes a function whose arguments are these fields of the dialog that is being opened. */
function dialogSetter(kind: Editor['kind'], ...fields: string[]): MenuFunction {
  return ({ page }, args, complain) => {
    const values = fields.map((field, index) => [field, field === 'options' ? textsOf(args[index]) : args[index]]);
    if (!page.fillIn(kind, Object.fromEntries(values))) complain('it works only while that kind of dialog is opening');
  };
}

/** The native functions of SKI_ConfigBase, less those that wait. */
export function skyUiFunctions(): Record<string, MenuFunction> {
  return {
    SedgeCurrentPage: ({ page }) => page.name,
    ForcePageReset(menu) {
      menu.wantsRebuild = true;
    },
    SetTitleText(menu, [text]) {
      menu.title = String(text);
    },
    SetInfoText(menu, [text]) {
      menu.info = String(text);
    },
    LoadCustomContent(menu, [source]) {
      menu.picture = String(source);
    },
    UnloadCustomContent(menu) {
      menu.picture = undefined;
    },
    SetCursorPosition: ({ page }, [slot]) => page.moveCursor(slot as number),
    SetCursorFillMode({ page }, [mode]) {
      if (mode === 1 || mode === 2) page.stride = mode;
    },
    AddEmptyOption: (menu, _, complain) => add(menu, 'empty', '', [], complain),
    AddHeaderOption: (menu, [label, flags], complain) => add(menu, 'header', '', [label, '', flags], complain),
    ...Object.assign({}, ...Object.entries(VALUE_KINDS).map(([word, kind]) => valueFunctions(word, kind))),
    ...changers('SetOptionFlags', undefined, (option, [flags]) => {
      option.flags = flags as number;
    }),
    SetSliderDialogStartValue: dialogSetter('slider', 'start'),
    SetSliderDialogDefaultValue: dialogSetter('slider', 'fallback'),
    SetSliderDialogRange: dialogSetter('slider', 'min', 'max'),
    SetSliderDialogInterval: dialogSetter('slider', 'step'),
    SetMenuDialogStartIndex: dialogSetter('list', 'start'),
    SetMenuDialogDefaultIndex: dialogSetter('list', 'fallback'),
    SetMenuDialogOptions: dialogSetter('list', 'options'),
    SetColorDialogStartColor: dialogSetter('color', 'start'),
    SetColorDialogDefaultColor: dialogSetter('color', 'fallback'),
    SetInputDialogStartText: dialogSetter('text', 'start'),
  };
}
