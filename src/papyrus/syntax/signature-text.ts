import { floatText } from '../../pex/literal-text';
import { keywordText, Token } from './tokens';
import type {
  Declaration,
  Flags,
  FunctionNode,
  Literal,
  ParameterNode,
  PropertyNode,
  ScriptHeading,
  ScriptNode,
  TypeNode,
} from './tree';

/** What other scripts can see of a script, without its bodies, comments or positions, as lines of games/declarations.ts. */
export function signatureLines(script: ScriptNode): string[] {
  return [
    headerLine(script),
    ...script.imports.map((word) => `i${word.name.text}`),
    ...script.customEvents.map((word) => `c${word.name.text}`),
    ...script.structs.map((struct) => `s${struct.name.text}{${struct.members.map(slotText).join(',')}}`),
    ...script.properties.map(propertyText),
    ...script.functions.filter((fn) => !fn.sender).map(functionLine),
  ];
}

export function headerLine({ header, parent }: ScriptHeading): string {
  const words = [`@${header.name.key}`, header.name.text, parent && `extends ${parent.name.text}`, flagsText(header)];
  return words.filter(Boolean).join(' ');
}

export function typeText(type: TypeNode): string {
  const { keyword, text } = type.name;
  return (keyword ? keywordText(keyword) : text) + (type.isArray ? '[]' : '');
}

export function literalText({ type, value }: Literal): string {
  if (type === 'float') return floatText(Math.fround(value as number));
  if (type === 'string') return `"${(value as string).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  // The later games cannot write the smallest Int in decimal.
  if (value === -0x80000000) return '0x80000000';
  return type === 'none' ? 'None' : String(value);
}

function slotText(slot: ParameterNode): string {
  return `${typeText(slot.type)} ${slot.name.text}${slot.initial ? `=${literalText(slot.initial)}` : ''}`;
}

/** A guard is its script's own, so to any other script what requires one is private. */
function flagsText({ flags, broken }: Declaration): string {
  const words = modifierWords(flags).map((word) => (word.startsWith('RequiresGuard') ? 'Private' : word));
  return [...(broken ? ['?'] : []), ...new Set(words)].join(' ');
}

export function modifierWords(flags: Flags): string[] {
  const words: string[] = [];
  for (let token = Token.Auto; token < Token.RequiresGuard; token++) {
    if (flags.modifiers & (1 << (token - Token.Auto))) words.push(keywordText(token));
  }
  if (flags.requiredGuards.length > 0) {
    words.push(`RequiresGuard(${flags.requiredGuards.map((guard) => guard.name.text).join(',')})`);
  }
  return words;
}

function propertyText(property: PropertyNode): string {
  const words = [flagsText(property), property.getter && 'get', property.setter && 'set'];
  return `p${slotText(property)}|${words.filter(Boolean).join(' ')}`;
}

/** A function's result, name and parameters, as a message shows them. */
export function signatureOf(fn: FunctionNode, separator = ', '): string {
  const returns = fn.returnType ? `${typeText(fn.returnType)} ` : '';
  const name = fn.sender ? `${fn.sender.name.text}.${fn.name.text}` : fn.name.text;
  return `${returns}${name}(${fn.parameters.map(slotText).join(separator)})`;
}

export function functionLine(fn: FunctionNode): string {
  return `${fn.isEvent ? 'e' : 'f'}${signatureOf(fn, ',')}|${flagsText(fn)}`;
}
