import './tokens.css';
import './frame.css';
import { type FunctionComponent, type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { KindState, MenuEntry, PreviewState } from '../protocol';
import { Finding } from './findings';
import { InstallerView } from './installer/view';
import { McmView } from './mcm/view';
import { MenuXmlView } from './menu-xml/view';
import type { ViewProps } from './view';
import { Workbench } from './workbench';

const VIEWS: Readonly<Record<string, FunctionComponent<ViewProps>>> = {
  mcm: McmView,
  'menu-xml': MenuXmlView,
  installer: InstallerView,
};

function addressOf({ kind }: KindState, { id }: MenuEntry): string {
  return `#${kind}/${encodeURIComponent(id)}`;
}

function useServer(): { state: PreviewState | undefined; isConnected: boolean } {
  const [state, setState] = useState<PreviewState>();
  const [isConnected, setConnected] = useState(false);
  useEffect(() => {
    const events = new EventSource('/api/state');
    events.onmessage = ({ data }) => {
      setState(JSON.parse(data));
      setConnected(true);
    };
    events.onerror = () => setConnected(false);
    return () => events.close();
  }, []);
  return { state, isConnected };
}

/** The chosen menu is kept in the address, so that it can be bookmarked. */
function useAddress(): string {
  const [address, setAddress] = useState(location.hash);
  useEffect(() => addEventListener('hashchange', () => setAddress(location.hash)), []);
  return address;
}

function App(): JSX.Element | null {
  const { state, isConnected } = useServer();
  const address = useAddress();
  if (!state) return null;
  document.title = `${state.name} · Sedge`;
  const kinds = state.kinds.filter(({ menus }) => menus.length > 0);
  const entries = kinds.flatMap((kind) => kind.menus.map((menu) => ({ kind, menu })));
  const shown = entries.find(({ kind, menu }) => addressOf(kind, menu) === address) ?? entries[0];
  const View = shown && VIEWS[shown.kind.kind];
  const findings = state.failure ? [state.failure] : state.kinds.flatMap((kind) => kind.findings);
  return (
    <div class="frame">
      <header class="brand">
        <img src="/icon.svg" alt="" />
        <h1>{state.name}</h1>
        {entries.length > 1 && shown && (
          <select
            aria-label="Menu"
            value={addressOf(shown.kind, shown.menu)}
            onChange={({ currentTarget }) => location.assign(currentTarget.value)}
          >
            {kinds.map((kind) => (
              <optgroup key={kind.kind} label={kind.title}>
                {kind.menus.map((menu) => (
                  <option key={menu.id} value={addressOf(kind, menu)}>
                    {menu.title}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        )}
        <span class={isConnected ? 'status' : 'status lost'} role="status">
          {isConnected ? 'Live' : 'Stopped: run sedge preview again'}
        </span>
      </header>
      {View && !state.failure ? (
        <View menu={shown.menu} revision={state.revision} findings={shown.kind.findings} />
      ) : (
        <Workbench findings={findings}>
          <div class="notice">
            <h2>{state.failure ? 'The mod cannot be opened' : 'This mod has no menu yet'}</h2>
            {state.failure ? (
              <Finding finding={state.failure} />
            ) : (
              <p>
                Add <code>MCM/Config/&lt;Mod&gt;/config.json</code>, a script that extends <code>SKI_ConfigBase</code>,
                XML under <code>menus</code> or <code>fomod/ModuleConfig.xml</code>, and it will appear here.
              </p>
            )}
          </div>
        </Workbench>
      )}
    </div>
  );
}

render(<App />, document.body);
