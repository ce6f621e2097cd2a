// All that the decompiler reads of the compiler's own model of a script, turned into plain values.

import type { GameProfile } from '../../games/profile';
import type { PexFunction, PexValue } from '../../pex/model';
import { namespaceOf } from '../../text/names';
import { SourceFile } from '../../text/source-file';
import { hasSameTypes } from '../semantics/compiled-import';
import type { Library } from '../semantics/library';
import { literalValue } from '../semantics/literals';
import type { Script } from '../semantics/script';
import { modifierWords, typeText } from '../syntax/signature-text';
import { keywordsOf, Token } from '../syntax/tokens';
import { type FunctionNode, hasModifier, Modifier, type TypeNode } from '../syntax/tree';
import type { PropertyFacts } from './script-set';

export interface Parameter {
  readonly name: string;
  readonly initial: PexValue | undefined;
  /** CustomEventName or its like, which a `.pex` has as String. */
  readonly checkedName: string | undefined;
}

export interface Signature {
  readonly name: string;
  readonly isEvent: boolean;
  /** Those that an override must repeat. */
  readonly modifiers: readonly string[];
  readonly parameters: readonly Parameter[];
  /** Whether its defaults are its author's, or were inferred from calls; a stand-in's parameters have no real names either. */
  readonly defaults: 'declared' | 'inferred' | 'nameless';
}

const INHERITED_MODIFIERS = /^(?:DebugOnly|BetaOnly|Protected|Internal)$/;

export class Imports {
  readonly game: GameProfile;
  private readonly library: Library;

  private readonly keywords: ReadonlyMap<string, Token>;

  constructor(library: Library) {
    this.game = library.game;
    this.library = library;
    this.keywords = keywordsOf(library.game.syntax);
  }

  has(key: string): boolean {
    return this.library.has(key);
  }

  isEngineScript(key: string): boolean {
    return this.library.engine.has(key);
  }

  reserves(key: string): boolean {
    return this.library.reserves(key);
  }

  isKeyword(key: string): boolean {
    return this.keywords.has(key);
  }

  nameOf(key: string): string | undefined {
    return this.library.script(key)?.name;
  }

  parentOf(key: string): string | undefined {
    return this.library.script(key)?.parent?.name.key;
  }

  structsOf(key: string): string[] {
    const scripts = [this.library.script(key), this.library.additionsTo(key)];
    return scripts.flatMap((script) => script?.whole.node.structs.map(({ name }) => name.text) ?? []);
  }

  findFunction(script: string, key: string): Signature | undefined {
    const node = this.library.script(script)?.findFunction(key) ?? this.library.additionsTo(script)?.findFunction(key);
    return node && signatureOf(node);
  }

  /** Empty where one cannot be told. */
  parameterTypes(script: string, key: string): string[] | undefined {
    const owner = this.library.script(script);
    return owner?.findFunction(key)?.parameters.map(({ type }) => this.typeOf(type, owner));
  }

  findProperty(script: string, key: string): PropertyFacts | undefined {
    const owner = this.library.script(script);
    const node = owner?.findProperty(key);
    return (
      owner &&
      node && { name: node.name.text, type: this.typeOf(node.type, owner), isAuto: hasModifier(node, Modifier.Auto) }
    );
  }

  /** A function as some source or built-in declaration has it, which may be of another version. */
  declarationOf(script: string, key: string): (Signature & { agreesWith(fn: PexFunction): boolean }) | undefined {
    const node = this.declared(script)?.findFunction(key);
    return node && { ...signatureOf(node), agreesWith: (fn) => hasSameTypes(node, fn) };
  }

  scriptModifiers(key: string): string[] {
    const script = this.declared(key);
    return script ? modifierWords(script.header.flags) : [];
  }

  customEventsOf(key: string): string[] {
    return this.declared(key)?.whole.node.customEvents.map(({ name }) => name.text) ?? [];
  }

  /** A `.pex` among the imports knows no more than the one that is being decompiled. */
  private declared(key: string): Script | undefined {
    const { library } = this;
    const isDeclared = library.source.has(key) || library.engine.has(key) || library.options.packages?.has(key);
    return isDeclared ? library.script(key) : undefined;
  }

  private typeOf(type: TypeNode, owner: Script): string {
    const text = typeText(type).toLowerCase();
    if (type.name.keyword || this.has(type.name.key)) return text;
    const namespace = namespaceOf(owner.key);
    return this.has(`${namespace}:${type.name.key}`) ? `${namespace}:${text}` : '';
  }
}

/** A script's text with more declarations, which displace any functions of the same names. */
export function amendedSource(library: Library, key: string, declarations: ReadonlyMap<string, string>): SourceFile {
  const script = library.script(key);
  let text = script?.source.text ?? '';
  const displaced = script?.whole.node.functions.filter(({ name }) => declarations.has(name.key)) ?? [];
  for (const { end } of displaced.toReversed()) text = `${text.slice(0, end)}_displaced${text.slice(end)}`;
  return new SourceFile(key, `${text}\n${[...declarations.values()].join('\n')}\n`);
}

function signatureOf(node: FunctionNode): Signature {
  return {
    name: node.name.text,
    isEvent: node.isEvent,
    modifiers: modifierWords(node.flags).filter((word) => INHERITED_MODIFIERS.test(word)),
    defaults: 'declared',
    parameters: node.parameters.map(({ name, type, initial }) => ({
      name: name.text,
      initial: initial && ({ kind: initial.type, value: literalValue(initial) } as PexValue),
      checkedName: type.name.keyword >= Token.CustomEventName ? typeText(type) : undefined,
    })),
  };
}
