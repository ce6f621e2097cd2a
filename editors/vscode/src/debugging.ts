import {
  DebugAdapterExecutable,
  type DebugConfiguration,
  Disposable,
  debug,
  type TestRun,
  type WorkspaceFolder,
  window,
} from 'vscode';
import { launcher, modOf, settingsAsOptions } from './sedge';

const TYPE = 'sedge';

export interface TestLaunch {
  readonly path: string;
  /** `Script.TestName`. */
  readonly test: string;
  readonly seed?: number;
}

function configurationOf(launch: TestLaunch): DebugConfiguration {
  const name = launch.seed === undefined ? launch.test : `${launch.test}, seed ${launch.seed}`;
  return { type: TYPE, request: 'launch', name, ...launch };
}

/** `testAtCursor` is what F5 debugs when there is no `launch.json`. */
export function registerDebugger(testAtCursor: () => TestLaunch | undefined): Disposable {
  return Disposable.from(
    debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor({ workspaceFolder }) {
        const { command, program, cwd, env } = launcher(workspaceFolder);
        return new DebugAdapterExecutable(command, [program, 'debug', ...settingsAsOptions()], { cwd, env });
      },
    }),
    debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration(folder, configuration) {
        if (configuration.type) return { path: folder && modOf(folder), ...configuration };
        const launch = testAtCursor();
        if (!launch) window.showInformationMessage('To debug a test, put the cursor in it, or choose Debug above it.');
        return launch && configurationOf(launch);
      },
    }),
  );
}

interface Verdict {
  readonly hasPassed: boolean;
  /** The last thing that the adapter printed. */
  readonly summary: string;
}

/** Resolves when the session ends, to undefined if the test was left before its end. */
export async function debugTest(
  folder: WorkspaceFolder | undefined,
  launch: TestLaunch,
  testRun?: TestRun,
): Promise<Verdict | undefined> {
  const configuration = configurationOf(launch);
  const isOurs = ({ name }: { readonly name: string }): boolean => name === configuration.name;
  const listeners: Disposable[] = [];
  let summary = '';
  let verdict: Verdict | undefined;
  const ended = new Promise((done) =>
    listeners.push(debug.onDidTerminateDebugSession((session) => isOurs(session) && done(undefined))),
  );
  const onDidSendMessage = (message: { event?: string; body?: { exitCode?: number; output?: string } }): void => {
    summary = message.body?.output ?? summary;
    if (message.event === 'exited') verdict = { hasPassed: message.body?.exitCode === 0, summary };
  };
  listeners.push(
    debug.registerDebugAdapterTrackerFactory(TYPE, {
      createDebugAdapterTracker: (session) => (isOurs(session) ? { onDidSendMessage } : undefined),
    }),
  );
  try {
    if (await debug.startDebugging(folder, configuration, { testRun })) await ended;
    return verdict;
  } finally {
    for (const listener of listeners) listener.dispose();
  }
}
