import type { Reporter } from '../../text/reporter';
import type { Config, Control, Page } from '../files/config';
import { groupsNamedIn } from '../files/groups';
import { SkyUiPage, SLOTS } from '../panels/skyui-page';
import type { McmRules } from '../rules';

/** Fallout 4 keeps groups as the bits of one number, whose highest marks what is always hidden. */
const HIGHEST_GROUP = 30;

/** Checks how a page's controls fit together: their groups, their lists and their slots. */
export function checkPage(page: Page, config: Config, reporter: Reporter, rules: McmRules): void {
  checkGroups(page, reporter, rules);
  for (const control of page.controls) checkOptions(control, config, reporter, rules);
  if (rules.layout === 'columns') checkSlots(page, reporter);
}

function checkGroups({ controls }: Page, reporter: Reporter, rules: McmRules): void {
  const defined = new Set<number>();
  for (const { json, group, kind } of controls) {
    const written = json.get('groupControl');
    if (!written?.value) continue;
    if (group === 0)
      reporter.warning('mcm-group', written, `only a toggle can control a group, so on this ${kind} it is ignored`);
    else if (!rules.isStrict && group > HIGHEST_GROUP)
      reporter.warning(
        'mcm-group',
        written,
        `groups go up to ${HIGHEST_GROUP}, so this one cannot be turned on and off`,
      );
    else if (defined.has(group) && rules.isStrict)
      reporter.warning(
        'mcm-group',
        written,
        `an earlier control of this page has group ${group} too, and only the last one counts`,
      );
    defined.add(group);
  }
  const outcome = rules.isStrict ? 'on' : 'off';
  for (const named of controls.flatMap(({ condition }) => (condition ? groupsNamedIn(condition) : []))) {
    if (defined.has(named.value as number) || (named.value === 0 && !rules.isStrict)) continue;
    reporter.warning(
      'mcm-group',
      named,
      `no control of this page has "groupControl": ${named.value}, so the group is always ${outcome}`,
    );
  }
}

function checkOptions(
  { kind, details, options, json, id }: Control,
  config: Config,
  reporter: Reporter,
  rules: McmRules,
): void {
  const shortNames = details?.get('shortNames');
  if (shortNames?.items.length && shortNames.items.length !== options.length)
    reporter.warning(
      'mcm-ignored',
      shortNames,
      `there are ${shortNames.items.length} shortNames for ${options.length} options, so they are ignored`,
    );
  const shared = details?.get('sharedOptions');
  const isFilledLater = rules.isStrict
    ? kind === 'enum' && id !== ''
    : details?.get('listFromForm') || details?.get('listFromProperty');
  if ((kind !== 'enum' && kind !== 'stepper') || options.length > 0 || isFilledLater) return;
  const fault =
    shared && !config.json.get('sharedLists')?.get(String(shared.value))
      ? `sharedLists has no ${shared.value}`
      : 'this control has no options';
  reporter.warning('mcm-range', shared ?? json.at('type'), `${fault}, so there is nothing to choose`);
}

/** Controls that may be skipped are left out, so that whatever is reported holds for every state of the groups. */
function checkSlots({ controls, fillsDownwards }: Page, reporter: Reporter): void {
  const panel = new SkyUiPage('', -1);
  panel.stride = fillsDownwards ? 2 : 1;
  for (const { json, kind, text, condition, otherwise } of controls) {
    const position = json.number('position');
    if (position !== undefined) panel.moveCursor(position);
    if (kind === 'hiddenToggle' || (condition && otherwise === 'skip')) continue;
    const covered = panel.options[panel.cursor];
    if (panel.cursor < 0 && kind !== 'empty') {
      reporter.warning(
        'mcm-page',
        json,
        `a page has ${SLOTS / 2} rows, so this control and those below it are not shown`,
      );
      return;
    }
    if (covered && covered.kind !== 'empty' && !condition)
      reporter.warning(
        'mcm-page',
        json.at('position'),
        `this control takes the slot of "${covered.label}", which is then not shown`,
      );
    panel.add({ kind: kind === 'empty' ? kind : 'text', label: text, value: '', format: '', flags: 0, state: '' });
  }
}
