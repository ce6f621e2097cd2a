import { createInterface } from 'node:readline';
import {
  type CancellationToken,
  type Disposable,
  Location,
  Range,
  type TestController,
  type TestItem,
  type TestItemCollection,
  TestMessage,
  type TestRun,
  TestRunProfileKind,
  type TestRunRequest,
  tests,
  Uri,
  type WorkspaceFolder,
  workspace,
} from 'vscode';
import { outcomeOf, startOn } from './sedge';

interface Place {
  readonly file: string;
  readonly line: number;
}

interface TestName {
  readonly script: string;
  readonly name: string;
}

/** A line of `sedge test --json`. */
interface Result extends TestName {
  readonly status: 'passed' | 'failed';
  readonly ms: number;
  readonly failures: readonly (Place & { readonly message: string })[];
  readonly log: readonly string[];
}

/** A save of several files is listed once. */
const SETTLING_MS = 300;

function rangeOf({ line }: Place): Range {
  return new Range(Math.max(0, line - 1), 0, Math.max(0, line - 1), 0);
}

function itemsOf(collection: TestItemCollection): TestItem[] {
  return Array.from(collection, ([, item]) => item);
}

function withDescendants(item: TestItem): TestItem[] {
  return [item, ...itemsOf(item.children).flatMap(withDescendants)];
}

/** The tree has a workspace folder, its scripts, and their tests. An item's id is its name. */
export class TestExplorer implements Disposable {
  private readonly controller: TestController = tests.createTestController('sedge', 'Sedge');
  private readonly watcher = workspace.createFileSystemWatcher('**/*.{psc,PSC,ppj}');
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor() {
    const { controller, watcher } = this;
    controller.refreshHandler = () => this.list();
    controller.createRunProfile('Run', TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on(() => this.listSoon());
    this.listSoon();
  }

  listSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.list(), SETTLING_MS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.watcher.dispose();
    this.controller.dispose();
  }

  private async list(): Promise<void> {
    const current = new Set<TestItem>();
    for (const folder of workspace.workspaceFolders ?? []) {
      const { output, errors } = await outcomeOf(startOn(folder, 'test', ['--list', '--json']));
      const listed: (TestName & Place)[] = output.startsWith('[') ? JSON.parse(output) : [];
      for (const test of listed) {
        const item = this.itemFor(folder, test, Uri.file(test.file));
        item.range = rangeOf(test);
        for (let next: TestItem | undefined = item; next; next = next.parent) current.add(next);
      }
      const root = this.controller.items.get(folder.uri.toString());
      if (root) root.error = errors.trim() || undefined;
      // A script that does not compile for the moment keeps its tests in the tree.
      if (root && errors) for (const item of withDescendants(root)) current.add(item);
    }
    for (const item of itemsOf(this.controller.items).flatMap(withDescendants)) {
      if (!current.has(item)) (item.parent?.children ?? this.controller.items).delete(item.id);
    }
  }

  private itemFor(folder: WorkspaceFolder, { script, name }: TestName, uri: Uri | undefined): TestItem {
    const child = (items: TestItemCollection, id: string, label: string, at: Uri | undefined): TestItem => {
      const item = items.get(id) ?? this.controller.createTestItem(id, label, at);
      items.add(item);
      return item;
    };
    const root = child(this.controller.items, folder.uri.toString(), folder.name, folder.uri);
    return child(child(root.children, script, script, uri).children, name, name, uri);
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const excluded = new Set(request.exclude?.flatMap(withDescendants));
    const asked = (request.include ?? itemsOf(this.controller.items)).flatMap(withDescendants);
    for (const folder of workspace.workspaceFolders ?? []) {
      const root = this.controller.items.get(folder.uri.toString());
      const leaves = asked.filter((item) => root && item.parent?.parent === root && !excluded.has(item));
      // With no filter, the command also runs what it cannot list: Lilac's suites.
      const isWhole = root !== undefined && asked.includes(root) && excluded.size === 0;
      const filters = isWhole ? [] : leaves.map(({ parent, id }) => `--filter==${parent?.id}.${id}`);
      if (leaves.length > 0 && !token.isCancellationRequested) await this.runIn(folder, leaves, filters, run, token);
    }
    run.end();
  }

  private async runIn(
    folder: WorkspaceFolder,
    items: readonly TestItem[],
    filters: readonly string[],
    run: TestRun,
    token: CancellationToken,
  ): Promise<void> {
    const waiting = new Set(items);
    for (const item of items) run.enqueued(item);
    const child = startOn(folder, 'test', ['--json', ...filters]);
    const outcome = outcomeOf(child);
    const listener = token.onCancellationRequested(() => child.kill());
    for await (const line of createInterface({ input: child.stdout })) {
      if (!line.startsWith('{') || token.isCancellationRequested) continue;
      const result: Result = JSON.parse(line);
      const item = this.itemFor(folder, result, undefined);
      waiting.delete(item);
      report(run, item, result);
    }
    const { errors } = await outcome;
    listener.dispose();
    for (const item of waiting) {
      if (errors && !token.isCancellationRequested) run.errored(item, new TestMessage(errors));
      else run.skipped(item);
    }
  }
}

function report(run: TestRun, item: TestItem, { status, ms, failures, log }: Result): void {
  if (log.length > 0) run.appendOutput(`${log.join('\n')}\n`.replaceAll('\n', '\r\n'), undefined, item);
  const messages = failures.map((failure) => {
    const message = new TestMessage(failure.message);
    if (failure.file) message.location = new Location(Uri.file(failure.file), rangeOf(failure));
    return message;
  });
  if (status === 'passed') run.passed(item, ms);
  else run.failed(item, messages, ms);
}
