import {
  Disposable,
  EventEmitter,
  languages,
  type TextDocumentContentProvider,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { outcomeOf, start } from './sedge';

const SCHEME = 'sedge-assembly';

function listingUri(source: Uri): Uri {
  return Uri.from({ scheme: SCHEME, path: `${source.path}.pas`, query: source.toString() });
}

/** Shows the listing of a `.pex`, or of a script as it is typed. */
export class AssemblyView implements TextDocumentContentProvider, Disposable {
  private readonly client: LanguageClient;
  private readonly changes = new EventEmitter<Uri>();
  readonly onDidChange: EventEmitter<Uri>['event'] = this.changes.event;
  private readonly registrations: Disposable;

  constructor(client: LanguageClient) {
    this.client = client;
    this.registrations = Disposable.from(
      workspace.registerTextDocumentContentProvider(SCHEME, this),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (document.languageId === 'papyrus') this.changes.fire(listingUri(document.uri));
      }),
    );
  }

  async show(source: Uri | undefined = window.activeTextEditor?.document.uri): Promise<void> {
    if (!source) return;
    this.changes.fire(listingUri(source));
    const listing = await languages.setTextDocumentLanguage(
      await workspace.openTextDocument(listingUri(source)),
      'papyrus-assembly',
    );
    await window.showTextDocument(listing, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
  }

  async provideTextDocumentContent({ query }: Uri): Promise<string> {
    const source = Uri.parse(query);
    if (/\.pex$/i.test(source.path)) {
      const { output, errors } = await outcomeOf(start(['disasm', source.fsPath]));
      return output || `; ${errors}`;
    }
    // The server answers only about what is open.
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(
      await workspace.openTextDocument(source),
    );
    return this.client.sendRequest<string | null>('sedge/assembly', { textDocument }).then(
      (listing) => listing ?? '; This is not a Papyrus script.',
      (error: Error) => `; ${error.message}`,
    );
  }

  dispose(): void {
    this.registrations.dispose();
  }
}
