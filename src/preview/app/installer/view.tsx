import './installer.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Answers, InstallerView as View } from '../../installer/protocol';
import { Findings } from '../findings';
import { request } from '../requests';
import type { ViewProps } from '../view';
import { Workbench } from '../workbench';
import { Files, Flags, Setup } from './panels';
import { Wizard } from './wizard';

const NO_ANSWERS: Answers = { choices: {}, files: {}, versions: {} };

export function InstallerView(props: ViewProps): JSX.Element {
  return <OneInstaller key={props.menu.id} {...props} />;
}

function OneInstaller({ menu, revision, findings }: ViewProps): JSX.Element {
  const [answers, setAnswers] = useState(NO_ANSWERS);
  // Undefined until the first answer; null if the installer cannot be read.
  const [view, setView] = useState<View | null>();
  useEffect(() => {
    let isLatest = true;
    void request<View>('installer', 'run', { menu: menu.id, ...answers })
      .catch(() => null)
      .then((answer) => isLatest && setView(answer));
    return () => {
      isLatest = false;
    };
  }, [answers, revision]);

  if (!view) {
    return (
      <Workbench findings={findings}>
        {view === null && (
          <div class="notice">
            <h2>This installer cannot be loaded</h2>
            <Findings findings={findings} />
          </div>
        )}
      </Workbench>
    );
  }
  const change = (part: Partial<Answers>): void => setAnswers({ ...answers, ...part });
  const toolbar = (
    <button type="button" disabled={answers === NO_ANSWERS} onClick={() => setAnswers(NO_ANSWERS)}>
      Reset
    </button>
  );
  const panels = [
    { title: 'Files', count: view.fileCount, content: <Files view={view} /> },
    {
      title: 'Setup',
      count: view.askedFiles.length + view.askedVersions.length,
      content: <Setup view={view} answers={answers} change={change} />,
    },
    { title: 'Flags', count: view.flags.length, content: <Flags view={view} /> },
  ];
  return (
    <Workbench toolbar={toolbar} panels={panels} findings={findings}>
      <Wizard
        view={view}
        revision={revision}
        choose={(group, options) => change({ choices: { ...answers.choices, [group]: options } })}
      />
    </Workbench>
  );
}
