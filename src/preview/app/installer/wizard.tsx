import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type GroupType, isExclusive, type OptionType } from '../../../fomod/model';
import type { GroupView, InstallerView, OptionView } from '../../installer/protocol';

const GROUP_RULES: Readonly<Record<GroupType, string>> = {
  SelectExactlyOne: 'Choose one',
  SelectAtMostOne: 'Choose one or none',
  SelectAtLeastOne: 'Choose one or more',
  SelectAny: 'Choose any',
  SelectAll: 'All are installed',
};

const TYPE_LABELS: Readonly<Record<OptionType, string>> = {
  Required: 'Required',
  Recommended: 'Recommended',
  Optional: '',
  CouldBeUsable: 'May not work',
  NotUsable: 'Not usable',
};

type Choose = (group: string, options: readonly string[]) => void;

interface WizardProps {
  readonly view: InstallerView;
  readonly revision: string;
  readonly choose: Choose;
}

/** The installer's window. Unlike a mod manager's, it also lists the steps that are hidden, and says why. */
export function Wizard({ view, revision, choose }: WizardProps): JSX.Element {
  const { steps } = view;
  const [wanted, goTo] = useState<number>();
  const [pointedKey, point] = useState('');
  const shown = steps.flatMap(({ hiddenUnless }, index) => (hiddenUnless ? [] : index));
  const at = wanted !== undefined && wanted < steps.length ? wanted : (shown[0] ?? 0);
  const step = steps[at];
  const [previous, next] = [shown.findLast((index) => index < at), shown.find((index) => index > at)];
  const options = step?.groups.flatMap((group) => group.options) ?? [];
  const pointed =
    options.find(({ key }) => key === pointedKey) ?? options.find(({ isChosen }) => isChosen) ?? options[0];
  const addressOf = (path: string): string =>
    `/api/installer/picture?${new URLSearchParams({ menu: view.menu, path, revision })}`;
  const obstacle = view.refusedUnless
    ? `The installer refuses to start unless ${view.refusedUnless}. Change that under Setup.`
    : step?.hiddenUnless && `This step is shown only if ${step.hiddenUnless}.`;

  return (
    <section class="installer" aria-label="Installer">
      <header>
        {view.picture && <img src={addressOf(view.picture)} alt="" />}
        <h2>{view.name}</h2>
      </header>
      <nav aria-label="Steps">
        {steps.map(({ name, hiddenUnless }, index) => (
          <button
            key={index}
            type="button"
            class={hiddenUnless ? 'skipped' : ''}
            aria-current={index === at && 'step'}
            onClick={() => goTo(index)}
          >
            {name || `Step ${index + 1}`}
          </button>
        ))}
      </nav>
      <div class="installer-groups">
        {obstacle && <p class="installer-obstacle">{obstacle}</p>}
        {!step && <p class="empty">This installer asks nothing.</p>}
        {step?.groups.map((group) => (
          <Group key={group.key} group={group} isLocked={Boolean(obstacle)} choose={choose} point={point} />
        ))}
      </div>
      <article aria-label="Description">
        {pointed?.picture && <img src={addressOf(pointed.picture)} alt="" />}
        {pointed && <h3>{pointed.name}</h3>}
        <p>{pointed?.description}</p>
      </article>
      <footer>
        <button type="button" disabled={previous === undefined} onClick={() => goTo(previous)}>
          Back
        </button>
        <button type="button" disabled={next === undefined} onClick={() => goTo(next)}>
          Next
        </button>
      </footer>
    </section>
  );
}

interface GroupProps {
  readonly group: GroupView;
  readonly isLocked: boolean;
  readonly choose: Choose;
  readonly point: (option: string) => void;
}

function Group({ group, isLocked, choose, point }: GroupProps): JSX.Element {
  const { key, name, type, options } = group;
  const chosen = options.filter(({ isChosen }) => isChosen).map((option) => option.key);
  const toggle = (option: OptionView): void => {
    const others = isExclusive(type) ? [] : chosen.filter((other) => other !== option.key);
    choose(key, option.isChosen ? others : [...others, option.key]);
  };
  const isSettled = type === 'SelectAll' || (isExclusive(type) && options.some((each) => each.type === 'Required'));
  const lacksChoice = !isLocked && chosen.length === 0 && /ExactlyOne|AtLeastOne/.test(type);
  return (
    <fieldset disabled={isLocked}>
      <legend>
        {name} <span class={lacksChoice ? 'installer-note warning' : 'installer-note'}>{GROUP_RULES[type]}</span>
      </legend>
      {options.map((option) => (
        <label key={option.key} onPointerEnter={() => point(option.key)}>
          <input
            type={type === 'SelectExactlyOne' && chosen.length <= 1 ? 'radio' : 'checkbox'}
            name={key}
            checked={option.isChosen}
            disabled={isSettled || option.type === 'Required' || option.type === 'NotUsable'}
            onFocus={() => point(option.key)}
            onChange={() => toggle(option)}
          />
          <span>{option.name}</span>
          <span class="installer-note">{TYPE_LABELS[option.type]}</span>
        </label>
      ))}
    </fieldset>
  );
}
