import {
  CodeActionKind,
  type Connection,
  createConnection,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import type { Options } from '../project/plan';
import { assembly } from './features/assembly';
import { Completion } from './features/completion';
import { hover, signatureHelp } from './features/hover';
import { definition, highlights, references } from './features/navigation';
import { quickFixes } from './features/quick-fixes';
import { prepareRename, rename } from './features/rename';
import { LEGEND, semanticTokens } from './features/semantic-tokens';
import { documentSymbols, foldingRanges, workspaceSymbols } from './features/symbols';
import { FindingsBoard } from './findings-board';
import { LiveCheck } from './live-check';
import { aboutScript, type Session } from './request';
import { foldersOf, followEditor } from './synchronise';
import { Workspace } from './workspace/workspace';

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: {} },
  completionProvider: { triggerCharacters: ['.', ':', '"'], resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['=', ')'] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves an editor on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(options: Options, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    startSession(connection, options, params);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'sedge', version } };
  });
  connection.listen();
}

function startSession(connection: Connection, options: Options, params: InitializeParams): void {
  const workspace = new Workspace(options);
  const { documents } = workspace;
  const client = params.capabilities ?? {};
  workspace.roots = foldersOf(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
  const session: Session = {
    workspace,
    client,
    warn: (message) =>
      connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
  };

  const board = new FindingsBoard(documents, (findings) => connection.sendDiagnostics(findings));
  const report = (error: unknown): void => connection.console.error((error as Error).stack ?? String(error));
  const live = new LiveCheck(workspace, board, report);
  if (client.workspace?.semanticTokens?.refreshSupport) {
    live.onWideChange = () => connection.languages.semanticTokens.refresh().catch(report);
  }
  followEditor(connection, workspace, live);

  const completion = new Completion();
  connection.onCompletion(aboutScript(session, (request, at) => completion.list(request, at)));
  connection.onCompletionResolve((item) => completion.resolve(item));
  connection.onHover(aboutScript(session, hover));
  connection.onSignatureHelp(aboutScript(session, signatureHelp));
  connection.onDefinition(aboutScript(session, definition));
  connection.onReferences(aboutScript(session, references));
  connection.onDocumentHighlight(aboutScript(session, highlights));
  connection.onDocumentSymbol(aboutScript(session, documentSymbols));
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(session, query));
  connection.onFoldingRanges(aboutScript(session, foldingRanges));
  connection.onRequest('textDocument/semanticTokens/full', aboutScript(session, semanticTokens));
  connection.onPrepareRename(aboutScript(session, prepareRename));
  connection.onRenameRequest(aboutScript(session, rename));
  connection.onRequest('sedge/assembly', aboutScript(session, assembly));
  connection.onCodeAction(async ({ textDocument, range }) => {
    await live.checkEdited();
    const document = documents.withUri(textDocument.uri);
    return document ? quickFixes(document, board.markersOf(document.path), range) : [];
  });
}
