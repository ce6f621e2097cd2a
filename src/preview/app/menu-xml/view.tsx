import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ViewProps } from '../view';
import { Workbench } from '../workbench';
import { Inspector } from './inspector';
import { Screen } from './screen';
import { Tree } from './tree';
import { useMenu } from './use-menu';
import { Values } from './values';

const SCREENS: Readonly<Record<string, string>> = {
  '1024x768': '4:3',
  '1280x1024': '5:4',
  '1280x720': '16:9',
  '1280x800': '16:10',
  '1920x1080': '16:9',
  '2560x1440': '16:9',
  '3440x1440': '21:9',
  '3840x2160': '16:9',
  '5120x1440': '32:9',
};

export function MenuXmlView({ menu, revision, findings }: ViewProps): JSX.Element {
  const control = useMenu(menu.id, revision);
  const [isPlaying, setPlaying] = useState(false);
  const [reveals, setReveals] = useState(false);
  const [pointed, point] = useState('');
  const { view, refusal, act } = control;
  if (!view) {
    return (
      <Workbench findings={findings}>
        {refusal && (
          <div class="notice">
            <h2>This menu cannot be loaded</h2>
            <p>{refusal}</p>
          </div>
        )}
      </Workbench>
    );
  }

  const toolbar = (
    <>
      <span class="xml-tag" title="The game whose rules are applied; --game chooses another">
        {view.game}
      </span>
      <span class="xml-modes">
        <button
          type="button"
          aria-pressed={!isPlaying}
          title="A click chooses a tile"
          onClick={() => setPlaying(false)}
        >
          Inspect
        </button>
        <button
          type="button"
          aria-pressed={isPlaying}
          title="Hover and click as in the game"
          onClick={() => setPlaying(true)}
        >
          Play
        </button>
      </span>
      <label class="xml-check">
        <input type="checkbox" checked={reveals} onChange={() => setReveals(!reveals)} /> Reveal hidden
      </label>
      <select
        aria-label="Screen size"
        value={`${view.screen.width}x${view.screen.height}`}
        onChange={(event) => act({ kind: 'resize', screen: event.currentTarget.value })}
      >
        {Object.entries(SCREENS).map(([size, shape]) => (
          <option key={size} value={size}>
            {size.replace('x', ' × ')} ({shape})
          </option>
        ))}
      </select>
      <button
        type="button"
        disabled={view.editCount === 0}
        title="Undo all that you set, added and clicked"
        onClick={() => act({ kind: 'reset' })}
      >
        Reset
      </button>
    </>
  );
  const panels = [
    { title: 'Tiles', content: <Tree key={menu.id} tiles={view.tiles} control={control} point={point} /> },
    { title: 'Script values', content: <Values inputs={view.inputs} control={control} /> },
  ];
  const footer = { title: 'Traits', content: <Inspector view={view} control={control} /> };
  return (
    <Workbench
      toolbar={toolbar}
      panels={panels}
      footer={footer}
      findings={findings}
      files={view.files}
      refusal={refusal}
    >
      <Screen view={view} control={control} isPlaying={isPlaying} reveals={reveals} pointed={pointed} />
    </Workbench>
  );
}
