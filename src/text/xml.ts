import { SaxesParser } from 'saxes';
import { InputError } from './diagnostic';
import type { SourceFile } from './source-file';

export interface XmlAttribute {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly line: number;
  /** The offset of its `<`. */
  readonly start: number;
  readonly attributes: readonly XmlAttribute[];
  readonly children: XmlElement[];
  text: string;
}

const DEEPEST_NESTING = 32;

export interface XmlRules {
  /** Of the error for text that is not well-formed. */
  readonly code: string;
  /** Pyro strips comments before it parses, so people comment out an attribute inside its tag. */
  readonly allowsCommentsInTags: boolean;
}

/** Reads well-formed XML into a tree. Entities of a document's own are not expanded. */
export function parseXml(source: SourceFile, { code, allowsCommentsInTags }: XmlRules): XmlElement {
  // Editors leave blank lines above the XML declaration, where XML forbids them.
  const skipped = source.text.length - source.text.trimStart().length;
  const parser = new SaxesParser();
  const offset = (): number => Math.max(0, Math.min(source.text.length, skipped + parser.position) - 1);
  const fail = (message: string, at = offset()): never => {
    throw new InputError(source.diagnostic('error', code, message, at, at + 1));
  };
  const document: XmlElement = { name: '', line: 0, start: 0, attributes: [], children: [], text: '' };
  const open = [document];
  let start = 0;
  let attributes: XmlAttribute[] = [];
  const addText = (text: string): void => {
    (open.at(-1) as XmlElement).text += text;
  };
  let closed = document;

  parser.on('error', ({ message }) => {
    // The parser reads on from a plain & to the next semicolon, and fails only there.
    const ampersand = plainAmpersandIn(source.text);
    if (ampersand !== undefined && ampersand <= offset())
      fail('this is not well-formed XML: write &amp; for a plain &', ampersand);
    fail(`this is not well-formed XML: ${explain(message, source.text.charAt(offset()), closed)}`);
  });
  parser.on('opentagstart', () => {
    start = source.text.lastIndexOf('<', offset() - 1);
    attributes = [];
  });
  parser.on('attribute', ({ name, value }) => attributes.push({ name, value, line: source.lineAt(offset()) }));
  parser.on('opentag', ({ name }) => {
    const line = source.lineAt(start);
    const element = { name: name.slice(name.indexOf(':') + 1), line, start, attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    if (open.push(element) > DEEPEST_NESTING) fail(`elements are nested more than ${DEEPEST_NESTING} deep`);
  });
  parser.on('closetag', () => {
    closed = open.pop() ?? document;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write((allowsCommentsInTags ? withoutCommentsInTags(source.text) : source.text).slice(skipped)).close();
  return document.children[0] ?? fail('there is no root element');
}

/** Positions are kept. */
function withoutCommentsInTags(text: string): string {
  let isInTag = false;
  return text.replace(/<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|"[^"<]*"|[<>]/gs, (mark) => {
    if (mark.length === 1) isInTag = mark === '<';
    return isInTag && mark.startsWith('<!--') && mark.endsWith('-->') ? mark.replace(/[^\r\n]/g, ' ') : mark;
  });
}

function plainAmpersandIn(text: string): number | undefined {
  const marks = text.matchAll(/<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#?\w+;)/gs);
  return [...marks].find(([mark]) => mark === '&')?.index;
}

function explain(parserMessage: string, character: string, lastClosed: XmlElement): string {
  const message = parserMessage.replace(/^\d+:\d+: |\.$/g, '');
  if (message === 'disallowed character' && character === '<')
    return 'a value cannot hold <; fill in the placeholder, or write &lt;';
  if (message === 'unexpected close tag')
    return `expected </${lastClosed.name}> to close the element on line ${lastClosed.line}`;
  return message.includes('entity') ? `${message}; write &amp; for a plain &` : message;
}
