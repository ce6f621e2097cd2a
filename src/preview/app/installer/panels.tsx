import type { JSX } from 'preact';
import { FILE_STATES, type FileState } from '../../../fomod/model';
import type { Answers, InstallerView } from '../../installer/protocol';

interface PanelProps {
  readonly view: InstallerView;
}

export function Files({ view: { files, fileCount } }: PanelProps): JSX.Element {
  if (fileCount === 0) return <p class="empty">These choices install nothing.</p>;
  return (
    <ul class="installer-list">
      {files.map(({ destination, source, option, overrides }) => (
        <li key={destination}>
          <div>
            <code>{destination}</code>
            {source.toLowerCase() !== destination.toLowerCase() && <p class="installer-note">from {source}</p>}
            {option && <p class="installer-note">for {option}</p>}
            {overrides.length > 0 && <p class="installer-note warning">in place of {overrides.join(', ')}</p>}
          </div>
        </li>
      ))}
      {fileCount > files.length && <li class="installer-note">and {fileCount - files.length} more</li>}
    </ul>
  );
}

export function Flags({ view: { flags } }: PanelProps): JSX.Element {
  if (flags.length === 0) return <p class="empty">These choices set no flag.</p>;
  return (
    <ul class="installer-list">
      {flags.map(([name, value]) => (
        <li key={name}>
          <code>{name}</code>
          <code>{value}</code>
        </li>
      ))}
    </ul>
  );
}

interface SetupProps extends PanelProps {
  readonly answers: Answers;
  readonly change: (part: Partial<Answers>) => void;
}

/** The other mods and the versions that the installer asks about. */
export function Setup({ view: { askedFiles, askedVersions }, answers, change }: SetupProps): JSX.Element {
  const { files, versions } = answers;
  if (askedFiles.length + askedVersions.length === 0)
    return <p class="empty">The installer asks nothing about the player's game.</p>;
  return (
    <ul class="installer-list">
      {askedVersions.map(([subject, title]) => (
        <li key={subject}>
          Version of {title}
          <input
            aria-label={`Version of ${title}`}
            placeholder="new enough"
            size={10}
            value={versions[subject] ?? ''}
            onInput={({ currentTarget }) => change({ versions: { ...versions, [subject]: currentTarget.value } })}
          />
        </li>
      ))}
      {askedFiles.map((name) => (
        <li key={name}>
          <code>{name}</code>
          <select
            aria-label={name}
            value={files[name.toLowerCase()] ?? 'Missing'}
            onChange={({ currentTarget }) =>
              change({ files: { ...files, [name.toLowerCase()]: currentTarget.value as FileState } })
            }
          >
            {FILE_STATES.map((state) => (
              <option key={state}>{state}</option>
            ))}
          </select>
        </li>
      ))}
    </ul>
  );
}
