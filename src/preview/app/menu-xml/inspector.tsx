import './inspector.css';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { ExplainedStep, Explanation, MenuView, Position, Selection, SourceLine } from '../../menu-xml/protocol';
import type { MenuControl } from './use-menu';
import { TraitLine } from './values';

/** The traits of the chosen tile. */
export function Inspector({ view, control }: { view: MenuView; control: MenuControl }): JSX.Element {
  const { inspection, templates } = view;
  if (!inspection) return <p class="empty">Click a tile in the picture or the tree to see its traits.</p>;
  const { path, kind, source, position, isAdded, traits, explanation } = inspection;
  const add = (select: HTMLSelectElement): void => {
    control.act({ kind: 'add', path, template: select.value });
    select.value = '';
  };
  const remove = (): void => {
    control.act({ kind: 'remove', path });
    control.select({ tile: path.slice(0, path.lastIndexOf('/')), trait: '' });
  };
  return (
    <div class="xml-inspector">
      <header>
        <code class="path">{path}</code>
        <span class="xml-tag">
          {kind}, {source ? placeOf(source) : 'not defined in any file here'}
        </span>
        <div class="actions">
          {templates.length > 0 && (
            <select aria-label="Add a template" onChange={(event) => add(event.currentTarget)}>
              <option value="">Add a template…</option>
              {templates.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
          {isAdded && (
            <button type="button" onClick={remove}>
              Remove this row
            </button>
          )}
        </div>
      </header>
      {position && <Where position={position} control={control} />}
      {traits.map((row) => {
        const isOpen = row.name.toLowerCase() === control.selection.trait.toLowerCase();
        return (
          <div key={`${path}/${row.name}`}>
            <TraitLine row={row} control={control} isOpen={isOpen} />
            {isOpen && explanation && <Why explanation={explanation} control={control} />}
          </div>
        );
      })}
    </div>
  );
}

function Where({ position, control }: { position: Position; control: MenuControl }): JSX.Element {
  const { box, depth, offsets, absence, hider } = position;
  const pair = (...numbers: number[]): string[] => numbers.map((number) => String(Number(number.toFixed(2))));
  const jump = (tile: string, trait: string): JSX.Element => (
    <Jump to={{ tile, trait }} label={tile.replace(/.*\//, '')} control={control} />
  );
  return (
    <section class="xml-where" aria-label="Where it is">
      <p>
        At <b>{pair(box.x, box.y).join(', ')}</b>, size <b>{pair(box.width, box.height).join(' × ')}</b>, depth{' '}
        <b>{pair(depth)}</b>
      </p>
      {offsets.length > 0 && (
        <p class="jumps">
          Moved by
          {offsets.map(({ tile, x, y }) => (
            <span key={tile}>
              {jump(tile, x === 0 ? 'y' : 'x')} {pair(x, y).join(', ')}
            </span>
          ))}
        </p>
      )}
      {absence && <p class="absence">{hider ? <>Hidden by {jump(hider, 'visible')}</> : `It is ${absence}.`}</p>}
    </section>
  );
}

function Why({ explanation, control }: { explanation: Explanation; control: MenuControl }): JSX.Element {
  const { summary, sources, steps, losses, inputs, readers, readerCount } = explanation;
  const [own, ...inclusions] = sources;
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    section.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [own?.line]);
  const jumps = (targets: readonly Selection[]): JSX.Element[] =>
    targets.map((target) => (
      <Jump
        key={`${target.tile}/${target.trait}`}
        to={target}
        label={`${target.tile.replace(/.*\//, '')}/${target.trait}`}
        control={control}
      />
    ));
  return (
    <section ref={section} class="xml-why" aria-label="Why it has this value">
      <p>{summary}</p>
      {steps.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Operator</th>
              <th>With</th>
              <th>Gives</th>
              <th>Line</th>
            </tr>
          </thead>
          <tbody>
            {steps.map((step, index) => (
              <StepRow key={index} step={step} file={own?.file} control={control} />
            ))}
          </tbody>
        </table>
      )}
      {losses.map(({ line, message }, index) => (
        <em key={index}>
          Line {line}: {message}
        </em>
      ))}
      {own && steps.length === 0 && <pre>{own.text}</pre>}
      {own && (
        <p class="xml-tag">{[placeOf(own), ...inclusions.map((at) => `included at ${placeOf(at)}`)].join(', ')}</p>
      )}
      {inputs.length > 0 && <p class="jumps">Follows {jumps(inputs)}</p>}
      {readers.length > 0 && (
        <p class="jumps">
          Read by {jumps(readers)}
          {readerCount > readers.length && `and ${readerCount - readers.length} more`}
        </p>
      )}
    </section>
  );
}

/** `file` is the trait's; a step from another one names its own. */
function StepRow({
  step,
  file,
  control,
}: {
  step: ExplainedStep;
  file: string | undefined;
  control: MenuControl;
}): JSX.Element {
  const { level, operator, link, argument, result, note, source } = step;
  return (
    <tr title={`${placeOf(source)}\n${source.text}`}>
      <td style={{ '--level': level }}>
        <b>{operator}</b> {link && (link.tile ? <Jump to={link} label={link.label} control={control} /> : link.label)}
        {note && <em>{note}</em>}
      </td>
      {[argument, result].map((value, column) => (
        <td key={column} class={value.startsWith('"') ? '' : 'number'}>
          {value}
        </td>
      ))}
      <td class={source.file === file ? 'number' : ''}>
        {source.file === file ? source.line : placeOf(source).replace(/.*\//, '')}
      </td>
    </tr>
  );
}

function Jump({
  to: { tile, trait },
  label,
  control,
}: {
  to: Selection;
  label: string;
  control: MenuControl;
}): JSX.Element {
  return (
    <button type="button" class="xml-jump" title={`${tile}/${trait}`} onClick={() => control.select({ tile, trait })}>
      {label}
    </button>
  );
}

function placeOf({ file, line }: SourceLine): string {
  return `${file}:${line}`;
}
