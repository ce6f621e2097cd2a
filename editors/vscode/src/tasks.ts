import { createInterface } from 'node:readline';
import {
  CustomExecution,
  type Disposable,
  EventEmitter,
  type Pseudoterminal,
  Task,
  type TaskDefinition,
  TaskGroup,
  tasks,
  type WorkspaceFolder,
  workspace,
} from 'vscode';
import { outcomeOf, startOn } from './sedge';

const GROUPS = { build: TaskGroup.Build, check: undefined, test: TaskGroup.Test };

/** A real terminal would get colours and source lines, and on Windows would wrap the lines that the matcher reads. */
function terminalFor(folder: WorkspaceFolder, { command, args = [] }: TaskDefinition): Pseudoterminal {
  const [written, closed] = [new EventEmitter<string>(), new EventEmitter<number>()];
  let stop = (): void => {};
  return {
    onDidWrite: written.event,
    onDidClose: closed.event,
    open() {
      const child = startOn(folder, command, args);
      stop = () => child.kill();
      outcomeOf(child).then(({ exitCode }) => closed.fire(exitCode));
      for (const input of [child.stdout, child.stderr])
        createInterface({ input }).on('line', (line) => written.fire(`${line}\r\n`));
    },
    handleInput: (keys) => keys === '\x03' && stop(),
    close: () => stop(),
  };
}

function taskOf(folder: WorkspaceFolder, definition: TaskDefinition, name: string): Task {
  const execution = new CustomExecution(async (resolved) => terminalFor(folder, resolved));
  const task = new Task(definition, folder, name, 'sedge', execution, '$sedge');
  task.group = GROUPS[definition.command as keyof typeof GROUPS];
  return task;
}

export function registerTasks(): Disposable {
  return tasks.registerTaskProvider('sedge', {
    provideTasks: () =>
      (workspace.workspaceFolders ?? []).flatMap((folder) =>
        Object.keys(GROUPS).map((command) => taskOf(folder, { type: 'sedge', command }, command)),
      ),
    resolveTask({ scope, definition, name }) {
      const folder = typeof scope === 'object' ? scope : workspace.workspaceFolders?.[0];
      return folder && taskOf(folder, definition, name);
    },
  });
}
