import type { Translations } from '../files/translations';
import { describeKey, type Key } from '../keys';
import type { McmRules } from '../rules';
import { tidy } from '../values';
import type { Editor, MenuView, Row } from './model';

const MOST_DECIMALS = 20;

/** SkyUI's formats: the first `{n}` is the value, with n decimals. */
export function formatSlider(format: string, value: number): string {
  if (format === '') return String(tidy(value));
  return format.replace(/\{(\d*)\}/, (_, digits: string) => {
    const decimals = Math.min(Number(digits), MOST_DECIMALS);
    return (Math.round(value * 10 ** decimals) / 10 ** decimals + 0).toFixed(decimals);
  });
}

export function hexColor(color: number): string {
  return `#${(color & 0xffffff).toString(16).padStart(6, '0')}`;
}

function valueText({ kind, value, text }: Row, translations: Translations, rules: McmRules): string {
  if (kind === 'slider') return formatSlider(translations.translate(text), value as number);
  if (kind === 'keymap') return describeKey(value as Key, rules.keyCodes);
  if (kind === 'color') return hexColor(value as number);
  if (kind === 'toggle') return value ? 'On' : 'Off';
  return translations.translate(text);
}

/** A view as the player reads it: translated, and with each value in words. */
export function worded(view: MenuView, translations: Translations, rules: McmRules): MenuView {
  const say = (text: string): string => translations.translate(text);
  const sayLines = (text: string): string => say(text).replaceAll('\\n', '\n').replaceAll('\\t', '\t');
  const sayEditor = (editor: Editor): Editor => {
    if (editor.kind === 'slider') return { ...editor, format: say(editor.format) };
    return editor.kind === 'list' ? { ...editor, options: editor.options.map(say) } : editor;
  };
  const { dialog, message } = view;
  return {
    ...view,
    name: say(view.name),
    title: say(view.title),
    pages: view.pages.map(say),
    info: sayLines(view.info),
    rows: view.rows.map((row) => ({
      ...row,
      label: say(row.label),
      text: valueText(row, translations, rules),
      editor: row.editor && sayEditor(row.editor),
    })),
    dialog: dialog && { ...dialog, editor: sayEditor(dialog.editor) },
    message: message && { text: sayLines(message.text), accept: say(message.accept), cancel: say(message.cancel) },
  };
}
