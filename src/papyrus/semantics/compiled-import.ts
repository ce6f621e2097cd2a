/**
 * A script that is imported as a `.pex` is turned into the Papyrus that declares it, so that the checker, the editor
 * and the plugin checks have one model of a script's signature, whichever kind of file it came from.
 *
 * Compiling loses default arguments, which functions are events, DebugOnly and the like. A function gets those back
 * from a declaration of the same script, if one is at hand and agrees on its types.
 */
import { papyrusOfLines } from '../../games/declarations';
import type { GameProfile } from '../../games/profile';
import type { PexFile, PexFunction, PexObject, PexProperty, PexSlot } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import { readPex } from '../../pex/reader';
import { inputError } from '../../text/diagnostic';
import { functionLine, headerLine, typeText } from '../syntax/signature-text';
import type { FunctionNode, TypeNode } from '../syntax/tree';
import type { Script } from './script';

const NAME = /^[a-z_]\w*$/i;
const TYPE = /^[a-z_]\w*(?:[:#]\w+)*(?:\[\])?$/i;
/** The compiler of a game with no root script writes these into every script. */
const STATE_FUNCTIONS = /^(?:getstate|gotostate|onbeginstate|onendstate)$/i;

/** Throws an InputError if the file is damaged, or holds another script. */
export function readCompiledScript(bytes: Uint8Array, path: string, key: string): { pex: PexFile; object: PexObject } {
  const pex = readPex(bytes, path);
  const object = pex.objects.find(({ name }) => name.toLowerCase() === key);
  if (!object) throw inputError('bad-pex', `this file does not hold the script ${key}`, path);
  return { pex, object };
}

/** Throws an InputError if the file is damaged, or is not this script of this game. */
export function declareCompiled(
  bytes: Uint8Array,
  path: string,
  key: string,
  game: GameProfile,
  known: Script | undefined,
): string {
  const { pex, object } = readCompiledScript(bytes, path, key);
  if (pex.gameNumber !== game.pex.gameNumber)
    throw inputError('bad-pex', `this file was compiled for another game than ${game.title}`, path);
  if (object.parent && !TYPE.test(object.parent))
    throw inputError('bad-pex', `this script extends "${object.parent}", which is not a script's name`, path);
  // What compilers generate has names that no source could have, and so no source can use.
  const isNameable = ({ name, type }: PexSlot): boolean => NAME.test(name) && TYPE.test(type);
  const functions = (object.states.find(({ name }) => name === '')?.functions ?? []).filter(
    (fn) =>
      isNameable({ name: fn.name, type: fn.returnType }) &&
      fn.parameters.every(isNameable) &&
      (game.rules.rootScript || !STATE_FUNCTIONS.test(fn.name)),
  );
  const customEvents = new Set([...(known?.whole.customEvents.keys() ?? []), ...customEventsSentBy(object)]);
  const variables = object.variables.filter(isNameable);
  const declarations = papyrusOfLines([
    headerOf(object, functions, game, known),
    ...(known?.whole.node.imports.map(({ name }) => `i${name.text}`) ?? []),
    ...[...customEvents].map((name) => `c${name}`),
    ...object.structs
      .filter(({ name }) => NAME.test(name))
      .map(({ name, members }) => `s${name}{${members.filter(isNameable).map(slotOf).join(',')}}`),
    ...object.properties.filter(isNameable).map((property) => propertyLine(property, object)),
    ...functions.map((fn) => {
      const declared = known?.findFunction(fn.name.toLowerCase());
      return declared && hasSameTypes(declared, fn) ? functionLine(declared) : compiledFunctionLine(fn);
    }),
  ]);
  return declarations + variables.map((each) => `${slotOf(each)}${each.isConst ? ' Const' : ''}\n`).join('');
}

function headerOf(object: PexObject, functions: readonly PexFunction[], game: GameProfile, known?: Script): string {
  const { name, parent, isConst } = object;
  if (known && (known.parent?.name.key ?? game.rules.rootScript?.toLowerCase() ?? '') === parent.toLowerCase())
    return headerLine(known);
  const isNative = game.syntax.extended && functions.some((fn) => fn.isNative);
  const words = [name, parent && `extends ${parent}`, isNative && 'Native', isConst && 'Const'];
  return `@${name.toLowerCase()} ${words.filter(Boolean).join(' ')}`;
}

function slotOf({ name, type }: PexSlot): string {
  return `${type.replace('#', ':')} ${name}`;
}

function propertyLine(property: PexProperty, { variables }: PexObject): string {
  const { autoVariable, getter, setter } = property;
  if (autoVariable === undefined)
    return `p${slotOf(property)}|${[getter && 'get', setter && 'set'].filter(Boolean).join(' ')}`;
  const isConst = variables.some((variable) => variable.isConst && variable.name === autoVariable);
  return `p${slotOf(property)}|Auto${isConst ? ' Const' : ''}`;
}

/** Whether it is an event is a guess from its name, which the checker knows better than to rely on. */
function compiledFunctionLine({ name, returnType, parameters, isGlobal, isNative }: PexFunction): string {
  const returns = returnType.toLowerCase() !== 'none';
  const kind = !returns && !isGlobal && !isNative && /^on/i.test(name) ? 'e' : 'f';
  const head = returns ? slotOf({ name, type: returnType }) : name;
  return `${kind}${head}(${parameters.map(slotOf).join(',')})|${isGlobal ? 'Global' : ''}${isNative ? ' Native' : ''}`;
}

export function hasSameTypes(declared: FunctionNode, { returnType, parameters }: PexFunction): boolean {
  // A source may leave out the namespace or the script that a type belongs to.
  const bare = (type: string): string => type.toLowerCase().replace(/^.*[:#]/, '');
  const agree = (node: TypeNode | undefined, type = ''): boolean => bare(node ? typeText(node) : 'None') === bare(type);
  return (
    agree(declared.returnType, returnType) &&
    declared.parameters.length === parameters.length &&
    declared.parameters.every((parameter, index) => agree(parameter.type, parameters[index]?.type))
  );
}

/** A `.pex` does not list its custom events, but names each as `script_event` where it sends it. */
function customEventsSentBy({ name, states }: PexObject): string[] {
  const prefix = `${name.toLowerCase()}_`;
  return states
    .flatMap(({ functions }) => functions.flatMap(({ code }) => code))
    .filter(({ op, operands }) => op === Op.CallMethod && /^sendcustomevent$/i.test(String(operands[0]?.value)))
    .map(({ operands }) => String(operands[3]?.value).toLowerCase())
    .filter((event) => event.startsWith(prefix) && NAME.test(event.slice(prefix.length)))
    .map((event) => event.slice(prefix.length));
}
