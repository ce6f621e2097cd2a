import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ReadText, TextFile } from '../../data/file-tree';
import { checkSize } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { pathKey } from '../../host/paths';
import { unlessFaulty } from '../../text/diagnostic';
import type { Span } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { pathOfUri } from './paths';

/** A file whose text is the editor's. */
export class OpenDocument {
  readonly text: TextDocument;
  /** Made up, for a document that has never been saved. */
  readonly path: string;
  readonly isUntitled: boolean;
  readonly isScript: boolean;
  private guessedEncoding = false;
  private known: TextFile | undefined = undefined;

  constructor(text: TextDocument, fallbackFolder: string) {
    const path = pathOfUri(text.uri);
    this.text = text;
    this.path = path ?? join(fallbackFolder, `${encodeURIComponent(text.uri)}.psc`);
    this.isUntitled = path === undefined;
    this.isScript = hasExtension(path ?? text.uri, '.psc') || (this.isUntitled && text.languageId === 'papyrus');
  }

  /** The same object until the text changes. Throws an InputError if it is too large. */
  get file(): TextFile {
    if (!this.known) {
      const text = this.text.getText();
      checkSize(text.length, this.path);
      // Some editors pass a byte-order mark on, and count it in their positions.
      const source = new SourceFile(this.path, text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text);
      this.known = { source, guessedEncoding: this.guessedEncoding };
    }
    return this.known;
  }

  noteEdit(): void {
    this.known = undefined;
  }

  /** The editor's text is Unicode, but a build reads the bytes that were saved. */
  noteSave(readSaved: ReadText): void {
    this.guessedEncoding = unlessFaulty(() => readSaved(this.path))?.guessedEncoding ?? false;
    this.known = undefined;
  }
}

/** Turns offsets into the protocol's positions, whose rules for line ends are not quite the compiler's. */
export class Ruler {
  readonly uri: string;
  private readonly text: TextDocument;

  constructor(text: TextDocument) {
    this.uri = text.uri;
    this.text = text;
  }

  get startsWithMark(): boolean {
    return this.text.getText().startsWith('\ufeff');
  }

  offset(position: Position): number {
    return this.text.offsetAt(position);
  }

  position(offset: number): Position {
    return this.text.positionAt(offset);
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }
}

export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly byPath = new Map<string, OpenDocument>();

  all(): OpenDocument[] {
    return [...this.byUri.values()];
  }

  withUri(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri);
  }

  at(path: string): OpenDocument | undefined {
    return this.byPath.get(pathKey(path));
  }

  add(document: OpenDocument): void {
    this.byUri.set(document.text.uri, document);
    this.byPath.set(pathKey(document.path), document);
  }

  remove(document: OpenDocument): void {
    this.byUri.delete(document.text.uri);
    if (this.at(document.path) === document) this.byPath.delete(pathKey(document.path));
  }

  /** As the editor spells it, if the file is open. */
  uriOf(path: string): string {
    return this.at(path)?.text.uri ?? pathToFileURL(path).href;
  }

  /** For the current text of a file, open or not. `path` is where the text can be seen, if not at its own. */
  rulerOf(source: SourceFile, path: string = source.path): Ruler {
    return new Ruler(this.at(source.path)?.text ?? TextDocument.create(this.uriOf(path), '', 0, source.text));
  }
}
