// Parses a script's declarations into the tree of tree.ts. It always gives a tree, as the editor needs one for half-
// typed code. The unit of recovery is the line, which gets at most one error. For an import it can skip the bodies, or
// parse one declaration alone.

import type { Reporter } from '../../text/reporter';
import { parseConstant } from './expressions';
import { type FlagOwner, NO_FLAGS, parseFlags } from './flags';
import { type Depth, parseDoc, parseFunction } from './functions';
import type { Lexicon } from './lexicon';
import { correctKeywords } from './misspelt-keywords';
import { TokenStream } from './token-stream';
import { keywordText, laterGameHint, Token } from './tokens';
import {
  type BlockExtent,
  type Declaration,
  type FunctionNode,
  Modifier,
  type PropertyNode,
  type ScriptHeading,
  type ScriptNode,
  type StateNode,
  type StructNode,
  type TypeNode,
  type VariableNode,
  type Word,
} from './tree';

/** Always returns a tree; what is wrong with the text goes to the reporter. */
export function parseScript(reporter: Reporter, lexicon: Lexicon, depth: Depth, extents?: BlockExtent[]): ScriptNode {
  const parse = (tokens: TokenStream): ScriptNode => new ScriptParser(tokens, depth).parse();
  const script = parse(new TokenStream(reporter, lexicon, extents));
  if (reporter.errorCount === 0 || depth === 'signatures') return script;
  return correctKeywords(reporter, lexicon, extents, parse) ?? script;
}

export function parseHeading(reporter: Reporter, lexicon: Lexicon): ScriptHeading {
  return new ScriptParser(new TokenStream(reporter, lexicon), 'signatures').heading();
}

/** A text that is one property, or the first line of one function. */
export function parseSignature(reporter: Reporter, lexicon: Lexicon): FunctionNode | PropertyNode | undefined {
  return new ScriptParser(new TokenStream(reporter, lexicon), 'signatures').signature();
}

class ScriptParser {
  private readonly tokens: TokenStream;
  private readonly depth: Depth;
  private readonly imports: Word[] = [];
  private readonly structs: StructNode[] = [];
  private readonly variables: VariableNode[] = [];
  private readonly guards: Declaration[] = [];
  private readonly groups: Declaration[] = [];
  private readonly properties: PropertyNode[] = [];
  private readonly customEvents: Word[] = [];
  private readonly functions: FunctionNode[] = [];
  private readonly states: StateNode[] = [];

  constructor(tokens: TokenStream, depth: Depth) {
    this.tokens = tokens;
    this.depth = depth;
    tokens.next();
  }

  heading(): ScriptHeading {
    const { tokens } = this;
    if (!tokens.skip(Token.Scriptname)) {
      tokens.expected('Scriptname and the name of the script');
      tokens.rewind(tokens.text.length);
      return {
        header: { name: tokens.names.empty, start: 0, end: 0, flags: NO_FLAGS, doc: '', broken: true },
        parent: undefined,
      };
    }
    const word = tokens.qualifiedName('the name of the script');
    const parent = tokens.skip(Token.Extends) ? tokens.qualifiedName('the name of the parent script') : undefined;
    return { header: this.finishDeclaration(word, 'a script'), parent: parent?.name.key ? parent : undefined };
  }

  signature(): FunctionNode | PropertyNode | undefined {
    this.declaration();
    return this.functions[0] ?? this.properties[0];
  }

  parse(): ScriptNode {
    const { tokens } = this;
    const { header, parent } = this.heading();
    while (tokens.token !== Token.EndOfFile) this.declaration();
    const { imports, structs, variables, guards, groups, properties, customEvents, functions, states } = this;
    const { firstForeignString } = tokens;
    return {
      header,
      parent,
      imports,
      structs,
      variables,
      guards,
      groups,
      properties,
      customEvents,
      functions,
      states,
      firstForeignString,
    };
  }

  private declaration(): void {
    const { tokens } = this;
    switch (tokens.token) {
      case Token.Function:
      case Token.Event:
        this.add(this.functions, parseFunction(tokens, undefined, this.depth));
        break;
      case Token.Auto:
      case Token.State:
        this.state();
        break;
      case Token.Import:
        tokens.next();
        this.addLine(this.imports, tokens.qualifiedName('the name of a script'));
        break;
      case Token.CustomEvent:
        tokens.next();
        this.addLine(this.customEvents, tokens.identifier('the name of an event'));
        break;
      case Token.Struct:
        this.struct();
        break;
      case Token.Group:
        this.group();
        break;
      case Token.Guard:
        tokens.next();
        this.add(this.guards, this.finishDeclaration(tokens.identifier('the name of a guard'), 'a guard'));
        break;
      default:
        this.typedDeclaration();
    }
  }

  private typedDeclaration(): void {
    const { tokens } = this;
    if (!this.atType()) {
      this.rejectLine('a variable, property, function, event or state');
      return;
    }
    const type = tokens.type();
    if (this.atFunction()) this.add(this.functions, parseFunction(tokens, type, this.depth));
    else if (tokens.is(Token.Property)) this.property(type, undefined);
    else if (!this.skipForeignBlock(type)) this.add(this.variables, this.variable(type, 'a variable'));
  }

  /** A struct or group in a game without them gets one error, not one for each of its lines. */
  private skipForeignBlock(word: Word): boolean {
    const { tokens } = this;
    const { key, text } = word.name;
    if ((key !== 'struct' && key !== 'group') || !tokens.is(Token.Identifier)) return false;
    const closer = new RegExp(`\\n[ \\t]*end${key}\\b`, 'gi');
    closer.lastIndex = word.end;
    tokens.fail(`this game has no ${text}`, word, 'syntax', laterGameHint(key, tokens.syntax));
    tokens.rewind(closer.test(tokens.text) ? closer.lastIndex : tokens.text.length);
    tokens.endLine();
    return true;
  }

  private variable(type: TypeNode, owner: 'a variable' | 'a struct member'): VariableNode {
    const { tokens } = this;
    if (tokens.is(Token.Assign) || tokens.is(Token.OpenParen) || tokens.is(Token.Dot)) {
      tokens.fail('a statement must be inside a function or an event', type);
    }
    const { name, start, end } = tokens.identifier('the name of a variable');
    const initial = tokens.skip(Token.Assign) ? parseConstant(tokens) : undefined;
    const { flags, doc, broken } = this.finishDeclaration({ name, start, end }, owner);
    return { name, start, end, flags, doc, broken, type, initial };
  }

  private property(type: TypeNode, group: Declaration | undefined): void {
    const { tokens } = this;
    const openedAt = tokens.start;
    tokens.next();
    const word = tokens.identifier('the name of a property');
    const initial = tokens.skip(Token.Assign) ? parseConstant(tokens) : undefined;
    const { name, start, end, flags, doc, broken } = this.finishDeclaration(word, 'a property');
    let getter: FunctionNode | undefined;
    let setter: FunctionNode | undefined;
    let isSound = !broken;
    if (!(flags.modifiers & (Modifier.Auto | Modifier.AutoReadOnly))) {
      if (this.accessorsFollow()) ({ getter, setter } = this.accessors(openedAt));
      else {
        if (isSound) tokens.report(`${name.text} needs the flag Auto, or Get and Set functions and EndProperty`, word);
        tokens.excusedClosers++;
        isSound = false;
      }
    }
    this.add(this.properties, {
      name,
      start,
      end,
      flags,
      doc,
      broken: !isSound,
      type,
      initial,
      getter,
      setter,
      group,
      variableName: `::${name.text}_var`,
    });
  }

  /** Tells a property with accessors from one that lacks Auto, whose EndProperty would never come. */
  private accessorsFollow(): boolean {
    const { tokens } = this;
    const { start, quiet } = tokens;
    tokens.quiet = true;
    if (this.atType()) tokens.type();
    const follow = tokens.skip(Token.Function) && (tokens.name.key === 'get' || tokens.name.key === 'set');
    tokens.rewind(start);
    tokens.quiet = quiet;
    tokens.lineFailed = false;
    return follow;
  }

  private accessors(openedAt: number): Pick<PropertyNode, 'getter' | 'setter'> {
    const found = new Map<string, FunctionNode>();
    for (const fn of this.functionBlock(Token.Property, openedAt, Token.EndProperty)) {
      const { key, text } = fn.name;
      if (fn.isEvent || (key !== 'get' && key !== 'set')) {
        this.tokens.report('a property can hold only the functions Get and Set', fn, 'bad-property');
      } else if (found.has(key)) {
        this.tokens.report(`this property already has a ${text} function`, fn, 'duplicate-name');
      } else found.set(key, fn);
    }
    return { getter: found.get('get'), setter: found.get('set') };
  }

  private state(): void {
    const { tokens } = this;
    const openedAt = tokens.start;
    const isAuto = tokens.skip(Token.Auto);
    tokens.expect(Token.State, 'State');
    const { name, start, end } = tokens.identifier('the name of a state');
    tokens.endLine();
    this.add(this.states, {
      name,
      start,
      end,
      isAuto,
      functions: this.functionBlock(Token.State, openedAt, Token.EndState),
    });
  }

  private functionBlock(opener: Token, openedAt: number, closer: Token): FunctionNode[] {
    const { tokens } = this;
    const functions: FunctionNode[] = [];
    this.block(opener, openedAt, closer, () => {
      const type = this.atType() ? tokens.type() : undefined;
      if (this.atFunction()) this.add(functions, parseFunction(tokens, type, this.depth));
      else this.rejectLine(`a function or ${keywordText(closer)}`);
    });
    return functions;
  }

  private struct(): void {
    const { tokens } = this;
    const openedAt = tokens.start;
    tokens.next();
    const word = tokens.identifier('the name of a struct');
    tokens.endLine();
    if (tokens.is(Token.EndStruct)) tokens.fail('a struct needs at least one member');
    const members: VariableNode[] = [];
    this.block(Token.Struct, openedAt, Token.EndStruct, () => {
      if (this.atType()) this.add(members, this.variable(tokens.type(), 'a struct member'));
      else this.rejectLine('a variable or EndStruct');
    });
    this.add(this.structs, { ...word, members });
  }

  private group(): void {
    const { tokens } = this;
    const openedAt = tokens.start;
    tokens.next();
    const group = this.finishDeclaration(tokens.identifier('the name of a group'), 'a group');
    if (tokens.is(Token.EndGroup)) tokens.fail('a group needs at least one property');
    this.block(Token.Group, openedAt, Token.EndGroup, () => {
      const type = this.atType() ? tokens.type() : undefined;
      if (type && tokens.is(Token.Property)) this.property(type, group);
      else this.rejectLine('a property or EndGroup');
    });
    this.add(this.groups, group);
  }

  /** Parses entries up to the closing word, or up to something that shows that it is missing. */
  private block(opener: Token, openedAt: number, closer: Token, parseEntry: () => void): void {
    const { tokens } = this;
    const holdsFunctions = opener === Token.State || opener === Token.Property;
    const start = tokens.previousEnd;
    while (!tokens.is(closer)) {
      const { token } = tokens;
      const startsAnotherBlock =
        token === Token.State || token === Token.Auto || token === Token.Struct || token === Token.Group;
      if (startsAnotherBlock || token === Token.EndOfFile || (this.atFunction() && !holdsFunctions)) break;
      parseEntry();
    }
    tokens.extents?.push({ start, end: tokens.start, closer });
    if (tokens.skip(closer)) tokens.endLine();
    else tokens.unclosed(opener, openedAt, closer);
  }

  /** The flags and the end of the line, then the doc comment if this kind of declaration can have one. */
  private finishDeclaration({ name, start, end }: Word, owner: FlagOwner): Declaration {
    const flags = parseFlags(this.tokens, owner);
    const broken = !this.tokens.endLine();
    const doc = owner === 'a variable' || owner === 'a guard' ? '' : parseDoc(this.tokens);
    return { name, start, end, flags, doc, broken };
  }

  private rejectLine(expected: string): void {
    const { tokens } = this;
    if (!tokens.is(Token.DocComment) && !tokens.excusesCloser()) tokens.expected(expected);
    while (tokens.lineFailed && !tokens.atLineEnd() && !this.atFunction()) tokens.next();
    // A function that starts on this line has a body, whose statements would each be rejected too.
    if (this.atFunction()) this.add(this.functions, parseFunction(tokens, undefined, this.depth));
    else tokens.endLine();
  }

  private atType(): boolean {
    return this.tokens.is(Token.Identifier) || this.tokens.atPrimitiveType();
  }

  private atFunction(): boolean {
    return this.tokens.is(Token.Function) || this.tokens.is(Token.Event);
  }

  private addLine(list: Word[], word: Word): void {
    if (this.tokens.endLine()) list.push(word);
  }

  /** A declaration that an error left nameless is dropped. */
  private add<Node extends Word>(list: Node[], node: Node): void {
    if (node.name.key) list.push(node);
  }
}
