import { createInterface } from 'node:readline';
import {
  type CancellationToken,
  CancellationTokenSource,
  type Disposable,
  Location,
  Range,
  type TestController,
  type TestItem,
  type TestItemCollection,
  TestMessage,
  type TestRun,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  Uri,
  type WorkspaceFolder,
  window,
  workspace,
} from 'vscode';
import { debugTest, type TestLaunch } from './debugging';
import { modOf, outcomeOf, startOn } from './sedge';

interface Place {
  readonly file: string;
  readonly line: number;
}

interface TestName {
  readonly script: string;
  readonly name: string;
}

interface TraceEntry {
  readonly time: number;
  readonly kind: string;
  readonly subject: string;
  readonly text: string;
}

/** A line of `sedge test --json`. */
interface Result extends TestName {
  readonly status: 'passed' | 'failed';
  readonly ms: number;
  readonly failures: readonly (Place & { readonly message: string; readonly hint?: string })[];
  readonly log: readonly string[];
  readonly seed?: number;
  readonly circumstances?: {
    readonly recent: readonly TraceEntry[];
    readonly gaps: readonly TraceEntry[];
    readonly refusals: readonly TraceEntry[];
    readonly scripts: readonly { script: string; object: string; state: string; variables: Record<string, string> }[];
  };
}

/** A save of several files is listed once. */
const SETTLING_MS = 300;
const SCHEDULES = 100;

function rangeOf({ line }: Place): Range {
  return new Range(Math.max(0, line - 1), 0, Math.max(0, line - 1), 0);
}

function itemsOf(collection: TestItemCollection): TestItem[] {
  return Array.from(collection, ([, item]) => item);
}

function withDescendants(item: TestItem): TestItem[] {
  return [item, ...itemsOf(item.children).flatMap(withDescendants)];
}

function folderOf({ parent }: TestItem): WorkspaceFolder {
  return workspace.getWorkspaceFolder(parent?.parent?.uri as Uri) as WorkspaceFolder;
}

/** The tree has a workspace folder, its scripts, and their tests. An item's id is its name. */
export class TestExplorer implements Disposable {
  private readonly controller: TestController = tests.createTestController('sedge', 'Sedge');
  private readonly watcher = workspace.createFileSystemWatcher('**/*.{psc,PSC,ppj}');
  /** The seed under which each test last failed, and under which it is therefore debugged. */
  private readonly seeds = new WeakMap<TestItem, number | undefined>();
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor() {
    const { controller, watcher } = this;
    controller.refreshHandler = () => this.list();
    controller.createRunProfile('Run', TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    controller.createRunProfile(`Find races (${SCHEDULES} schedules)`, TestRunProfileKind.Run, (request, token) =>
      this.run(request, token, [`--schedules=${SCHEDULES}`]),
    );
    controller.createRunProfile(
      'Debug',
      TestRunProfileKind.Debug,
      (request, token) => this.debug(request, token),
      true,
    );
    for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on(() => this.listSoon());
    this.listSoon();
  }

  listSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.list(), SETTLING_MS);
  }

  testAtCursor(): TestLaunch | undefined {
    const { document, selection } = window.activeTextEditor ?? {};
    const lineOf = ({ range }: TestItem): number => range?.start.line ?? Infinity;
    const above = this.leavesOf(new TestRunRequest()).filter(
      (item) => item.uri?.toString() === document?.uri.toString() && lineOf(item) <= (selection?.active.line ?? -1),
    );
    const item = above.sort((a, b) => lineOf(a) - lineOf(b)).at(-1);
    return item && this.launchOf(item);
  }

  /** For a code lens, or with no test named for the one at the cursor. */
  async runNamed(launch: TestLaunch | undefined = this.testAtCursor()): Promise<void> {
    const item = launch && (await this.itemNamed(launch));
    if (item) await this.run(new TestRunRequest([item]), new CancellationTokenSource().token);
    else
      window.showInformationMessage(
        launch ? `${launch.test} is not among the saved tests.` : 'The cursor is in no test.',
      );
  }

  async debugNamed(launch: TestLaunch | undefined = this.testAtCursor()): Promise<void> {
    const item = launch && (await this.itemNamed(launch));
    if (item) await this.debug(new TestRunRequest([item]), new CancellationTokenSource().token);
    else if (launch) await debugTest(undefined, launch);
    else window.showInformationMessage('The cursor is in no test.');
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

  /** The tests that a request asks for. */
  private leavesOf({ include = itemsOf(this.controller.items), exclude = [] }: TestRunRequest): TestItem[] {
    const excluded = new Set(exclude.flatMap(withDescendants));
    return include.flatMap(withDescendants).filter((item) => item.parent?.parent && !excluded.has(item));
  }

  private launchOf(item: TestItem): TestLaunch {
    return { path: modOf(folderOf(item)), test: `${item.parent?.id}.${item.id}`, seed: this.seeds.get(item) };
  }

  /** The test may be newer than the list. Of several with its name, the one in the open file is meant. */
  private async itemNamed({ test }: TestLaunch): Promise<TestItem | undefined> {
    const named = (): TestItem[] =>
      this.leavesOf(new TestRunRequest()).filter(
        (item) => this.launchOf(item).test.toLowerCase() === test.toLowerCase(),
      );
    await workspace.saveAll();
    if (named().length === 0) await this.list();
    const open = window.activeTextEditor?.document.uri.toString();
    return named().find(({ uri }) => uri?.toString() === open) ?? named()[0];
  }

  /** One session after another, until the user leaves one before its end. */
  private async debug(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    for (const item of this.leavesOf(request)) {
      if (token.isCancellationRequested) break;
      run.started(item);
      const verdict = await debugTest(folderOf(item), this.launchOf(item), run);
      if (!verdict) {
        run.skipped(item);
        break;
      }
      if (verdict.hasPassed) run.passed(item);
      else run.failed(item, new TestMessage(verdict.summary));
    }
    run.end();
  }

  private async run(request: TestRunRequest, token: CancellationToken, options: readonly string[] = []): Promise<void> {
    const run = this.controller.createTestRun(request);
    for (const folder of workspace.workspaceFolders ?? []) {
      const root = this.controller.items.get(folder.uri.toString());
      const leaves = this.leavesOf(request).filter((item) => item.parent?.parent === root);
      // With no filter, the command also runs what it cannot list: Lilac's suites.
      const isWhole = root !== undefined && (request.include?.includes(root) ?? true) && !request.exclude?.length;
      const filters = isWhole ? [] : leaves.map(({ parent, id }) => `--filter==${parent?.id}.${id}`);
      if (leaves.length > 0 && !token.isCancellationRequested)
        await this.runIn(folder, leaves, [...options, ...filters], run, token);
    }
    run.end();
  }

  private async runIn(
    folder: WorkspaceFolder,
    items: readonly TestItem[],
    options: readonly string[],
    run: TestRun,
    token: CancellationToken,
  ): Promise<void> {
    const waiting = new Set(items);
    for (const item of items) run.enqueued(item);
    const child = startOn(folder, 'test', ['--json', ...options]);
    const outcome = outcomeOf(child);
    const listener = token.onCancellationRequested(() => child.kill());
    for await (const line of createInterface({ input: child.stdout })) {
      if (!line.startsWith('{') || token.isCancellationRequested) continue;
      const result: Result = JSON.parse(line);
      const item = this.itemFor(folder, result, undefined);
      waiting.delete(item);
      this.seeds.set(item, result.seed);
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

/** What the command prints under a failure. */
function detailsOf({ seed, circumstances }: Result): string[] {
  const { recent = [], scripts = [], refusals = [], gaps = [] } = circumstances ?? {};
  const told = ({ kind, subject, text }: TraceEntry): string => `${kind}: ${subject && `${subject}: `}${text}`;
  return [
    ...(seed === undefined ? [] : [`It fails under seed ${seed}, and Debug replays that.`]),
    ...recent.map((entry) => `${entry.time.toFixed(3)} ${told(entry)}`),
    ...scripts.map(({ script, object, state, variables }) => {
      const values = Object.entries(variables).map(([name, value]) => `\n  ${name} = ${value}`);
      return `${script}${object === script ? '' : ` on ${object}`}${state && `, in state ${state}`}${values.join('')}`;
    }),
    ...[...refusals, ...gaps].map(told),
  ];
}

function report(run: TestRun, item: TestItem, result: Result): void {
  const { status, ms, failures, log } = result;
  if (log.length > 0) run.appendOutput(`${log.join('\n')}\n`.replaceAll('\n', '\r\n'), undefined, item);
  const messages = failures.map((failure, index) => {
    const lines = [failure.message, failure.hint ?? [], index === 0 ? detailsOf(result) : []];
    const message = new TestMessage(lines.flat().join('\n'));
    if (failure.file) message.location = new Location(Uri.file(failure.file), rangeOf(failure));
    return message;
  });
  if (status === 'passed') run.passed(item, ms);
  else run.failed(item, messages, ms);
}
