import './menu.css';
import './dialogs.css';
import './side.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { McmState } from '../../mcm/protocol';
import { Finding } from '../findings';
import type { ViewProps } from '../view';
import { Workbench } from '../workbench';
import { isForField, keyOfEvent, useKeys } from './keyboard';
import { Log } from './log';
import { MenuPanel } from './menu';
import { StoredValues } from './storage';
import { type Act, useGame } from './use-game';

const MOST_FAULTS_SHOWN = 3;

export function McmView({ menu, revision, findings }: ViewProps): JSX.Element | null {
  const { state, refusal, act } = useGame(menu.id, revision);
  const [current, setCurrent] = useState(-1);
  useLayoutEffect(() => setCurrent(-1), [menu.id]);
  if (!state) return <Workbench findings={findings} refusal={refusal} />;
  const { view, rules, isBusy, log } = state;
  return (
    <Workbench
      toolbar={!state.isInOtherTab && <Toolbar state={state} act={act} />}
      panels={[{ title: 'Where values are stored', content: view && <StoredValues {...{ view, current, act }} /> }]}
      footer={{ title: 'Papyrus log', content: <Log lines={log} /> }}
      findings={findings}
      files={state.files}
      refusal={refusal}
    >
      {state.isInOtherTab ? (
        <InOtherTab act={act} />
      ) : state.faults.length > 0 || !state.isListed ? (
        <Faults state={state} />
      ) : view ? (
        <div class="mcm-stack">
          {state.scriptFault && (
            <div class="mcm-banner" role="alert">
              <Finding finding={state.scriptFault} />
              {!state.runsScripts && <p>Until this is mended, the menu is shown without the mod's scripts.</p>}
            </div>
          )}
          <MenuPanel {...{ view, rules, isBusy, current, setCurrent, act }} />
        </div>
      ) : (
        <Playing state={state} act={act} />
      )}
    </Workbench>
  );
}

interface PartProps {
  readonly state: McmState;
  readonly act: Act;
}

function Toolbar({ state: { languages, language, setUps, setUp, hasSave, view }, act }: PartProps): JSX.Element {
  const button = (
    type: 'save' | 'load' | 'restart' | 'open' | 'close',
    text: string,
    disabled = false,
  ): JSX.Element => (
    <button type="button" disabled={disabled} onClick={() => act({ type })}>
      {text}
    </button>
  );
  return (
    <>
      {languages.length > 0 && (
        <select
          aria-label="Language"
          value={language}
          onChange={({ currentTarget }) => act({ type: 'language', language: currentTarget.value })}
        >
          {languages.map((name) => (
            <option key={name} value={name}>
              {name.length > 4 ? name.charAt(0).toUpperCase() + name.slice(1) : name.toUpperCase()}
            </option>
          ))}
        </select>
      )}
      {setUps.length > 0 && (
        <select
          class="mcm-set-ups"
          aria-label="Start from"
          title="Start a new game from one of the mod's tests"
          value={setUp}
          onChange={({ currentTarget }) => {
            act({ type: 'startFrom', setUp: currentTarget.value });
            currentTarget.blur();
          }}
        >
          <option value="">{setUp ? 'No test' : 'Start from a test'}</option>
          {setUps.map((name) => (
            <option key={name} value={name}>
              {name.includes('.') ? name : `${name} (SetUp)`}
            </option>
          ))}
        </select>
      )}
      <span class="mcm-button-group">
        {button('save', 'Save')}
        {button('load', 'Load', !hasSave)}
        {button('restart', 'New game')}
      </span>
      {view ? button('close', 'Close menu') : button('open', 'Open menu')}
    </>
  );
}

function Faults({ state: { faults } }: Pick<PartProps, 'state'>): JSX.Element {
  return (
    <div class="notice" role="alert">
      <h2>The game would not show this menu</h2>
      {faults.slice(0, MOST_FAULTS_SHOWN).map((fault, index) => (
        <Finding key={index} finding={fault} />
      ))}
      {faults.length === 0 && (
        <p>
          Its script has not joined the list of mods. If it has an OnInit or an OnGameReload, that must call its
          parent's; the log may say more.
        </p>
      )}
      <p>It will appear here as soon as you save a fix.</p>
    </div>
  );
}

function InOtherTab({ act }: Pick<PartProps, 'act'>): JSX.Element {
  return (
    <div class="notice">
      <h2>The game is being played in another tab</h2>
      <p>There is one game, so only one tab can have a menu open. This one has kept its place.</p>
      <button type="button" class="primary" onClick={() => act({ type: 'resume' })}>
        Play here
      </button>
    </div>
  );
}

function Playing({ state: { rules }, act }: PartProps): JSX.Element {
  const game = useRef<HTMLDivElement>(null);
  useKeys(game);
  useLayoutEffect(() => game.current?.focus(), []);
  // An ordinary effect runs after the paint, and would lose a key that is pressed at once.
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const key = keyOfEvent(event, rules, rules.layout === 'list');
      // Tab leads to the page's own buttons, which then need Space and Enter.
      const isForButton = event.target instanceof HTMLButtonElement && /^(?:Space|(?:Numpad)?Enter)$/.test(event.code);
      if (key && !event.repeat && !isForButton && !isForField(event)) act({ type: 'press', key });
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
  return (
    <div ref={game} class="notice mcm-playing" tabIndex={-1}>
      <h2>The menu is closed</h2>
      <p>The game is running. Press a key to try the mod's keybinds, and watch the log.</p>
    </div>
  );
}
