import type { McmRules } from './rules';

/** A key with the Shift (1), Ctrl (2) and Alt (4) that are held with it. Skyrim has no modifiers. */
export type Key = readonly [code: number, modifiers: number];

type KeyCodes = McmRules['keyCodes'];

/** Runs of keys with consecutive codes, named as a browser names them, less `Key` and `Digit`. */
const RUNS: Readonly<Record<KeyCodes, Readonly<Record<number, string>>>> = {
  scan: {
    1: 'Escape 1 2 3 4 5 6 7 8 9 0 Minus Equal Backspace Tab Q W E R T Y U I O P BracketLeft BracketRight Enter',
    29: 'ControlLeft A S D F G H J K L Semicolon Quote Backquote ShiftLeft Backslash Z X C V B N M Comma Period Slash',
    54: 'ShiftRight NumpadMultiply AltLeft Space CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock ScrollLock',
    71: 'Numpad7 Numpad8 Numpad9 NumpadSubtract Numpad4 Numpad5 Numpad6 NumpadAdd Numpad1 Numpad2 Numpad3 Numpad0',
    83: 'NumpadDecimal',
    87: 'F11 F12',
    156: 'NumpadEnter ControlRight',
    181: 'NumpadDivide',
    183: 'PrintScreen AltRight',
    197: 'Pause',
    199: 'Home ArrowUp PageUp',
    203: 'ArrowLeft',
    205: 'ArrowRight',
    207: 'End ArrowDown PageDown Insert Delete',
  },
  virtual: {
    8: 'Backspace Tab',
    13: 'Enter',
    19: 'Pause CapsLock',
    27: 'Escape',
    32: 'Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown',
    44: 'PrintScreen Insert Delete',
    48: '0 1 2 3 4 5 6 7 8 9',
    65: 'A B C D E F G H I J K L M N O P Q R S T U V W X Y Z',
    96: 'Numpad0 Numpad1 Numpad2 Numpad3 Numpad4 Numpad5 Numpad6 Numpad7 Numpad8 Numpad9 NumpadMultiply NumpadAdd',
    109: 'NumpadSubtract NumpadDecimal NumpadDivide F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12',
    144: 'NumLock ScrollLock',
    160: 'ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight',
    186: 'Semicolon Equal Comma Minus Period Slash Backquote',
    219: 'BracketLeft Backslash BracketRight Quote',
  },
};

/** The extenders number the keyboard, then the mouse and then the gamepad. */
export const FIRST_MOUSE_CODE = 256;
export const FIRST_GAMEPAD_CODE = 266;

const OTHER_DEVICES: Readonly<Record<number, string>> = {
  [FIRST_MOUSE_CODE]: 'Mouse1 Mouse2 Mouse3 Mouse4 Mouse5 Mouse6 Mouse7 Mouse8 WheelUp WheelDown',
  [FIRST_GAMEPAD_CODE]:
    'PadUp PadDown PadLeft PadRight PadStart PadBack PadLS PadRS PadLB PadRB PadA PadB PadX PadY PadLT PadRT',
};

/** What Skyrim's keys do until the player remaps them. */
const SKYRIM_CONTROLS: Readonly<Record<string, string>> = {
  W: 'Forward',
  S: 'Back',
  A: 'Strafe Left',
  D: 'Strafe Right',
  E: 'Activate',
  R: 'Ready Weapon',
  F: 'Toggle POV',
  Z: 'Shout',
  C: 'Auto-Move',
  Q: 'Favorites',
  T: 'Wait',
  J: 'Journal',
  I: 'Quick Inventory',
  P: 'Quick Magic',
  M: 'Quick Map',
  Slash: 'Quick Stats',
  Space: 'Jump',
  AltLeft: 'Sprint',
  ControlLeft: 'Sneak',
  ShiftLeft: 'Run',
  CapsLock: 'Toggle Always Run',
  Tab: 'Tween Menu',
  Escape: 'Pause',
  Backquote: 'Console',
  F5: 'Quicksave',
  F9: 'Quickload',
  Mouse1: 'Right Attack/Block',
  Mouse2: 'Left Attack/Block',
};

function keysOf(codes: KeyCodes): [code: number, name: string][] {
  return Object.entries({ ...RUNS[codes], ...OTHER_DEVICES }).flatMap(([first, names]) =>
    names.split(' ').map((name, index): [number, string] => [Number(first) + index, name]),
  );
}

function nameOf(code: number, codes: KeyCodes): string | undefined {
  return keysOf(codes).find(([known]) => known === code)?.[1];
}

/** The game's code for a browser's `KeyboardEvent.code`, or for `Mouse1` and its like. */
export function codeOfKey(name: string, codes: KeyCodes): number | undefined {
  const short = name.replace(/^(?:Key|Digit)/, '');
  return keysOf(codes).find(([, known]) => known === short)?.[0];
}

/** Such as "Ctrl+Page Up"; empty for no key. */
export function describeKey([code, modifiers]: Key, codes: KeyCodes): string {
  if (code <= 0) return '';
  const held = ['Shift', 'Ctrl', 'Alt'].filter((_, bit) => modifiers & (1 << bit));
  const name = nameOf(code, codes)?.replace(/^(Shift|Control|Alt|Bracket)(Left|Right)$/, '$2$1');
  return [...held, name?.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ') ?? `Key ${code}`].join('+');
}

export function skyrimControlOf(code: number): string {
  return SKYRIM_CONTROLS[nameOf(code, 'scan') ?? ''] ?? '';
}
