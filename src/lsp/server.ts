import type { MessageConnection } from 'vscode-jsonrpc/node';
import type {
  CodeActionParams,
  CompletionItem,
  CompletionParams,
  InitializeParams,
  ServerCapabilities,
  WorkspaceSymbolParams,
} from 'vscode-languageserver';
import { tuneV8 } from '../host/v8-flags';
import type { Options } from '../project/plan';
import { listen } from './connection';
import { assembly } from './features/assembly';
import { Completion } from './features/completion';
import { formatting } from './features/formatting';
import { hover, signatureHelp } from './features/hover';
import { definition, highlights, references } from './features/navigation';
import { ACTION_KINDS, codeActions } from './features/quick-fixes';
import { prepareRename, rename } from './features/rename';
import { LEGEND, semanticTokens } from './features/semantic-tokens';
import { documentSymbols, foldingRanges, workspaceSymbols } from './features/symbols';
import { FindingsBoard } from './findings-board';
import { LiveCheck } from './live-check';
import { aboutScript, type Session } from './request';
import { foldersOf, followEditor } from './synchronise';
import { Workspace } from './workspace/workspace';

const INCREMENTAL = 2;
const MESSAGE_TYPES = { error: 1, warning: 2 } as const;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: INCREMENTAL, save: {} },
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
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves an editor on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(options: Options, version: string): void {
  listen((connection, params) => {
    startSession(connection, options, params);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'sedge', version } };
  });
  tuneV8('editor');
}

function startSession(connection: MessageConnection, options: Options, params: InitializeParams): void {
  const notify = (method: string, message: object): void => void connection.sendNotification(method, message);
  const log = (error: unknown): void =>
    notify('window/logMessage', { type: MESSAGE_TYPES.error, message: (error as Error).stack ?? String(error) });
  const warn = (message: string): void => notify('window/showMessage', { type: MESSAGE_TYPES.warning, message });

  const workspace = new Workspace(options);
  workspace.roots = foldersOf(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
  const session: Session = { workspace, client: params.capabilities ?? {}, warn };
  const board = new FindingsBoard(workspace.documents, (findings) =>
    notify('textDocument/publishDiagnostics', findings),
  );
  const live = new LiveCheck(workspace, board, {
    onWideChange() {
      if (session.client.workspace?.semanticTokens?.refreshSupport)
        connection.sendRequest('workspace/semanticTokens/refresh').catch(log);
    },
    onFailure: log,
  });
  followEditor(connection, workspace, live);

  const completion = new Completion();
  const features = {
    'textDocument/completion': aboutScript(session, (request, at: CompletionParams) => completion.list(request, at)),
    'completionItem/resolve': (item: CompletionItem) => completion.resolve(item),
    'textDocument/hover': aboutScript(session, hover),
    'textDocument/signatureHelp': aboutScript(session, signatureHelp),
    'textDocument/definition': aboutScript(session, definition),
    'textDocument/references': aboutScript(session, references),
    'textDocument/documentHighlight': aboutScript(session, highlights),
    'textDocument/documentSymbol': aboutScript(session, documentSymbols),
    'workspace/symbol': ({ query }: WorkspaceSymbolParams) => workspaceSymbols(session, query),
    'textDocument/foldingRange': aboutScript(session, foldingRanges),
    'textDocument/semanticTokens/full': aboutScript(session, semanticTokens),
    'textDocument/prepareRename': aboutScript(session, prepareRename),
    'textDocument/rename': aboutScript(session, rename),
    'textDocument/formatting': aboutScript(session, formatting),
    'textDocument/rangeFormatting': aboutScript(session, formatting),
    'sedge/assembly': aboutScript(session, assembly),
    'textDocument/codeAction': async (params: CodeActionParams) => {
      await live.checkEdited();
      const document = workspace.documents.withUri(params.textDocument.uri);
      return document ? codeActions(document, board.markersOf(document.path), params) : [];
    },
  };
  for (const [method, answer] of Object.entries(features)) connection.onRequest<unknown, void>(method, answer);
}
