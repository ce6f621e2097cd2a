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
    const entry = this.outline.functions.get(key);
    if (!entry || entry.node) return entry?.node;
    const alone = key === 'get' || key === 'set' ? undefined : this.parseAlone(this.outline.lineOf(entry));
    entry.node = alone && 'parameters' in alone ? alone : this.whole.findFunction(key);
    return entry.node;
  }

  findProperty(key: string): PropertyNode | undefined {
    const entry = this.outline.properties.get(key);
    if (!entry || entry.node) return entry?.node;
    const alone = this.parseAlone(this.outline.propertyText(entry));
    entry.node = alone && 'getter' in alone ? alone : this.whole.findProperty(key);
    return entry.node;
  }

  /** Undefined if it has an error, which only a parse of the whole can give a place. */
  private parseAlone(text: string): FunctionNode | PropertyNode | undefined {
    const reporter = new Reporter(new SourceFile('', text));
    const node = parseSignature(reporter, this.lexicon);
    return reporter.errorCount === 0 ? node : undefined;
  }
}
