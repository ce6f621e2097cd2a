import { isError } from '../../text/diagnostic';
import { Reporter } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import type { Lexicon } from '../syntax/lexicon';
import { Outline } from '../syntax/outline';
import { parseHeading, parseScript, parseSignature } from '../syntax/parser';
import type { Declaration, FunctionNode, PropertyNode, Word } from '../syntax/tree';
import { ParsedScript, type Script } from './script';

/** A script's declarations, with its bodies skipped. */
export function parseSignatures(source: SourceFile, lexicon: Lexicon): ParsedScript {
  const reporter = new Reporter(source);
  const node = parseScript(reporter, lexicon, 'signatures');
  return new ParsedScript(node, reporter.diagnostics.find(isError));
}

/** A script of which only the first line is parsed at first, and each declaration when it is asked for. */
export class ImportedScript implements Script {
  readonly key: string;
  readonly name: string;
  readonly header: Declaration;
  readonly parent: Word | undefined;
  readonly source: SourceFile;
  private readonly lexicon: Lexicon;
  private readonly functions = new Map<string, FunctionNode | undefined>();
  private readonly properties = new Map<string, PropertyNode | undefined>();
  private knownOutline: Outline | undefined = undefined;
  private knownWhole: ParsedScript | undefined = undefined;

  constructor(source: SourceFile, lexicon: Lexicon) {
    const { header, parent } = parseHeading(new Reporter(source), lexicon);
    this.key = header.name.key;
    this.name = header.name.text;
    this.header = header;
    this.parent = parent;
    this.source = source;
    this.lexicon = lexicon;
  }

  get outline(): Outline {
    this.knownOutline ??= new Outline(this.source.text);
    return this.knownOutline;
  }

  get whole(): ParsedScript {
    this.knownWhole ??= parseSignatures(this.source, this.lexicon);
    return this.knownWhole;
  }

  findFunction(key: string): FunctionNode | undefined {
    const known = this.functions.get(key);
    const line = known ? undefined : this.outline.functionLine(key);
    if (line === undefined) return known;
    const alone = key === 'get' || key === 'set' ? undefined : this.parseAlone(line);
    const node = alone && 'parameters' in alone ? alone : this.whole.findFunction(key);
    this.functions.set(key, node);
    return node;
  }

  findProperty(key: string): PropertyNode | undefined {
    const known = this.properties.get(key);
    const line = known ? undefined : this.outline.propertyLine(key);
    if (line === undefined) return known;
    const alone = this.parseAlone(/\bauto(?:readonly)?\b/i.test(line.slice(line.lastIndexOf('"') + 1)) ? line : this.outline.propertyBlock(key));
    const node = alone && 'getter' in alone ? alone : this.whole.findProperty(key);
    this.properties.set(key, node);
    return node;
  }

  /** Undefined if it has an error, which only a parse of the whole can give a place. */
  private parseAlone(text: string): FunctionNode | PropertyNode | undefined {
    const reporter = new Reporter(new SourceFile('', text));
    const node = parseSignature(reporter, this.lexicon);
    return reporter.errorCount === 0 ? node : undefined;
  }
}
