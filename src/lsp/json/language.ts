/**
 * What the editor knows of a JSON format: for any string in a file, the names that could stand there. Completion lists
 * them. Hover, definition and rename look among them for the one that is written.
 */
import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import type { CompletionItemKind } from 'vscode-languageserver-types';
import type { Entity } from '../../papyrus/semantics/observer';
import type { Span } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';

/** A key or a value, which may be half typed or not begun. */
export interface Place {
  readonly root: Node | undefined;
  /** To the value. For a key, its last step is the key as far as it is typed. */
  readonly path: JSONPath;
  readonly isKey: boolean;
  /** Without its quotes. */
  readonly text: string;
}

export interface Choice {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly doc?: string;
  /** It is written without quotes. */
  readonly isBare?: boolean;
  /** What it names, in a script or else in another file. */
  readonly entity?: Entity;
  readonly target?: { readonly source: SourceFile; readonly span: Span };
  /** Nothing at hand says which script is meant, so this is one of any of the mod's. */
  readonly isGuess?: boolean;
}

/** A part of a place's text that is one name, as each half of `Script.Function` is. */
export interface Slot extends Span {
  /** `typed` is in lower case. Where there are thousands, only those that start with it need be given. */
  choices(typed: string): readonly Choice[];
}

export interface JsonLanguage {
  slots(place: Place): readonly Slot[];
}

export function wholeText({ text }: Place, choices: Slot['choices']): Slot[] {
  return [{ start: 0, end: text.length, choices }];
}

export function nodeAt({ root }: Place, path: JSONPath): Node | undefined {
  return root && findNodeAtLocation(root, path);
}

/** The text of a key beside the place. */
export function textBeside(place: Place, key: string): string | undefined {
  const value = nodeAt(place, [...place.path.slice(0, -1), key])?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The keys of an object, each with its value unless that is not typed yet. */
export function entriesOf(node: Node | undefined): { name: string; key: Node; value: Node | undefined }[] {
  const pairs = node?.type === 'object' ? (node.children ?? []) : [];
  return pairs.flatMap(({ children: [key, value] = [] }) => (key ? { name: String(key.value), key, value } : []));
}

/** Of a string, without its quotes. */
export function innerSpan({ offset, length }: Node): Span {
  return { start: offset + 1, end: offset + length - 1 };
}
