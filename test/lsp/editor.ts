import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, expect, vi } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Files, REPOSITORY } from '../support/mod';

/** Marks the cursor in a test's text. */
export const CURSOR = '‸';

export const RICH_CLIENT = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** The built `sedge lsp` in a scratch folder, and a client that speaks the protocol to it. */
export class Editor {
  readonly root = realpathSync.native(mkdtempSync(join(tmpdir(), 'sedge-é ')));
  readonly warnings: string[] = [];
  readonly logged: string[] = [];
  private readonly published = new Map();
  private readonly documents = new Map<string, TextDocument>();
  private version = 0;
  private readonly server;
  private readonly connection;
  readonly initialized;
  readonly exited;

  /** It lasts until the end of the test file, so call this at its top level. */
  constructor(files: Files = {}, { words = [], capabilities = RICH_CLIENT, workspace = '', processId = null } = {}) {
    this.write(files);
    const inherited = Object.entries(process.env).filter(([name]) => !/^(?:SEDGE_|NODE_EXTRA_CA_CERTS)/i.test(name));
    const isolated = {
      SEDGE_STEAM_DIR: this.path('.no-steam'),
      XDG_CACHE_HOME: this.path('.cache'),
      HOME: this.root,
      USERPROFILE: this.root,
    };
    this.server = spawn(process.execPath, [join(REPOSITORY, 'bin', 'sedge.js'), 'lsp', '--stdio', ...words], {
      cwd: this.root,
      env: { ...Object.fromEntries(inherited), ...isolated },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.exited = new Promise((resolve) => this.server.on('close', resolve));
    const { stdout, stdin } = this.server;
    this.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onNotification('textDocument/publishDiagnostics', (sent) => this.published.set(sent.uri, sent));
    this.connection.onNotification('window/showMessage', ({ message }) => this.warnings.push(message));
    this.connection.onNotification('window/logMessage', ({ message }) => this.logged.push(message));
    this.connection.listen();
    this.initialized = this.send('initialize', { processId, rootUri: this.uri(workspace), capabilities });
    this.notify('initialized', {});
    afterAll(async () => {
      this.connection.dispose();
      this.server.kill();
      await this.exited;
      rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
      expect(this.logged).toEqual([]);
    });
  }

  path(name) {
    return join(this.root, name);
  }

  uri(name) {
    return name.startsWith('untitled:') ? name : pathToFileURL(this.path(name)).href;
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  send(method, params?) {
    return params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
  }

  notify(method, params?) {
    return params ? this.connection.sendNotification(method, params) : this.connection.sendNotification(method);
  }

  /** Opens a file, or replaces its text. Returns what a request about the cursor's place needs. */
  type(name, marked = this.saved(name)) {
    const uri = this.uri(name);
    const text = marked.replace(CURSOR, '');
    const version = ++this.version;
    if (!this.documents.has(uri))
      this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'papyrus', version, text } });
    else this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    const document = TextDocument.create(uri, '', version, text);
    this.documents.set(uri, document);
    return { textDocument: { uri }, position: document.positionAt(Math.max(0, marked.indexOf(CURSOR))) };
  }

  /** Opens a saved file with the cursor where `context`, a piece of its text, has it. */
  point(name, context) {
    const text = this.saved(name);
    expect(text).toContain(context.replace(CURSOR, ''));
    return this.type(
      name,
      text.replace(context.replace(CURSOR, ''), () => context),
    );
  }

  /** Sends only the change, as editors do. */
  splice(name, start, end, text) {
    const document = this.document(this.uri(name));
    const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
    const version = ++this.version;
    TextDocument.update(document, contentChanges, version);
    this.notify('textDocument/didChange', { textDocument: { uri: document.uri, version }, contentChanges });
    return document;
  }

  close(name) {
    this.documents.delete(this.uri(name));
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  closeAll() {
    for (const uri of this.documents.keys()) this.notify('textDocument/didClose', { textDocument: { uri } });
    this.documents.clear();
  }

  /** The findings about an open file's current text. */
  async markers(name) {
    const uri = this.uri(name);
    await vi.waitUntil(() => this.published.get(uri)?.version === this.document(uri).version, {
      timeout: 20_000,
      interval: 2,
    });
    return this.published.get(uri).diagnostics;
  }

  /** The latest findings about any file, each as its code and the text that it marks. */
  shown(name) {
    const uri = this.uri(name);
    const text = (range) => (this.documents.has(uri) || existsSync(this.path(name)) ? this.textAt({ uri, range }) : '');
    return this.published.get(uri)?.diagnostics.map(({ code, range }) => `${code} ${text(range)}`) ?? [];
  }

  async findings(name) {
    await this.markers(name);
    return this.shown(name);
  }

  textAt({ uri, range }) {
    return this.document(uri).getText(range);
  }

  /** As `Camp.psc:3 Light`. */
  describe(location) {
    return `${basename(fileURLToPath(location.uri))}:${location.range.start.line + 1} ${this.textAt(location)}`;
  }

  /** The texts that an edit would leave, by the names that the files would have. */
  outcome({ changes = {}, documentChanges = [] }) {
    const texts = {};
    const nameOf = (uri) => relative(this.root, fileURLToPath(uri)).replaceAll('\\', '/');
    const plain = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { kind, oldUri, newUri, textDocument, edits } of [...plain, ...documentChanges]) {
      if (kind === 'rename') {
        texts[nameOf(newUri)] = texts[nameOf(oldUri)];
        delete texts[nameOf(oldUri)];
      } else texts[nameOf(textDocument.uri)] = TextDocument.applyEdits(this.document(textDocument.uri), edits);
    }
    return texts;
  }

  remove(name) {
    rmSync(this.path(name));
    this.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: this.uri(name), type: 3 }] });
  }

  saved(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  private document(uri) {
    const fromDisk = () => readFileSync(fileURLToPath(uri), 'utf8').replace(/^\ufeff/, '');
    return this.documents.get(uri) ?? TextDocument.create(uri, '', 0, fromDisk());
  }
}
