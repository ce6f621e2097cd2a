import type { Advice } from '../../text/advice';
import type { Reporter } from '../../text/reporter';
import type { Control, Source } from '../files/config';
import { TYPE_NAMES, tidy, type ValueType } from '../values';

/** From the narrowest: each type holds all that those before it do. */
const WIDTHS: readonly ValueType[] = ['bool', 'int', 'float', 'string'];
const HOLDS: Readonly<Record<ValueType, string>> = {
  bool: 'only 0 and 1',
  int: 'only whole numbers',
  float: 'only numbers',
  string: 'text',
};

/** Reports a control that offers values which the type of its store cannot keep. */
export function checkStoreWidth(control: Control, source: Source, reporter: Reporter): void {
  const [needed, example] = widestValueOf(control) ?? [];
  const written = source.json.get('sourceType');
  if (!needed || !written || WIDTHS.indexOf(needed) <= WIDTHS.indexOf(source.type)) return;
  const fault = `${written.value} keeps ${HOLDS[source.type]}, so ${example} cannot be stored`;
  reporter.warning('mcm-store', written, fault, adviceFor(source, needed));
}

/** The narrowest type that holds all that the player can enter, and an entry that needs it. */
function widestValueOf({ kind, options, range, json }: Control): [ValueType, string] | undefined {
  const { min, max, step } = range;
  switch (kind) {
    case 'enum':
    case 'stepper':
      return options.length > 2 ? ['int', `the option "${options[2]}"`] : undefined;
    case 'slider': {
      if (min >= max || step <= 0) return undefined;
      const fraction = [min, min + step].find((stop) => stop <= max && !Number.isInteger(stop));
      if (fraction !== undefined) return ['float', `the slider's ${tidy(fraction)}`];
      return min < 0 || max > 1 ? ['int', `the slider's ${min < 0 ? min : max}`] : undefined;
    }
    case 'color':
      return ['int', 'a colour'];
    case 'keymap':
      return json.text('type') === 'keymap' ? ['int', "a key's code"] : undefined;
    case 'number':
      return json.text('type') === 'textinputInt' ? ['int', 'a number such as 2'] : ['float', 'a fraction'];
    case 'input':
    case 'menu':
      return ['string', 'text'];
    default:
      return undefined;
  }
}

/** There is no fix, since the setting's key or the script's property must change with the type. */
function adviceFor({ store }: Source, needed: ValueType): Advice {
  const type = TYPE_NAMES[needed];
  return {
    hint:
      store === 'setting'
        ? `use ModSetting${type}, with an id that starts with ${needed.charAt(0)}`
        : `use PropertyValue${type}, with a property of that type`,
  };
}
