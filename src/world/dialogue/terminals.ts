// Fallout 4's terminals. The player stands at one screen, whose items run fragments and lead to other screens.

import { HOLOTAPE } from '../../plugin/types/items';
import { TERMINAL, type TerminalItem } from '../../plugin/types/objects';
import { type ConditionContext, holds, whyNot } from '../core/conditions';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, type WorldPart } from '../core/part';
import { baseOf } from '../core/stand-ins';
import type { World } from '../core/world';
import { closeMenu, isMenuOpen, openMenu } from '../ui/menus';
import type { Offer } from './choice';
import { drawLuck } from './conversation';
import { withoutChance } from './speech';

const TERMINAL_MENU = 'TerminalMenu';

interface Sitting {
  /** Null on the Pip-Boy. */
  readonly reference: Form | null;
  readonly top: Form | null;
  screen: Form | null;
  luck: number;
  /** What the last item has shown, and whether it has led to a screen, whose text is then shown too. */
  shown: string[];
  isNewScreen: boolean;
}

const SITTING: WorldPart<Sitting | null> = new Part('terminal', () => null);

/** A script can close the menu. */
function sittingOf(world: World): Sitting | undefined {
  const sitting = SITTING.peek(world);
  return sitting?.screen && isMenuOpen(world, TERMINAL_MENU) ? sitting : undefined;
}

/** The terminal that a form is, plays or is a reference to. */
export function terminalOf(form: Form): Form | undefined {
  const base = form.is('ObjectReference') ? baseOf(form) : form;
  const terminal = form.world.forms.find(base.as(HOLOTAPE)?.plays) ?? base;
  return terminal.as(TERMINAL) && terminal;
}

export function openTerminal(terminal: Form, reference: Form | null): void {
  const { world } = terminal;
  SITTING.set(world, {
    reference,
    top: terminal,
    screen: terminal,
    luck: drawLuck(world),
    shown: [],
    isNewScreen: true,
  });
  openMenu(world, TERMINAL_MENU);
}

export function closeTerminal(world: World): void {
  if (!SITTING.peek(world)) return;
  SITTING.clear(world);
  closeMenu(world, TERMINAL_MENU);
}

function contextOf(screen: Form, { reference }: Sitting): ConditionContext {
  return { owner: screen, subject: reference ?? screen.world.player, target: screen.world.player };
}

/** What has come up since the last choice. Undefined if no terminal is open. */
export function terminalText(world: World): string | undefined {
  const sitting = sittingOf(world);
  if (!sitting?.screen) return undefined;
  const { header, welcome, bodies = [] } = (sitting.isNewScreen && sitting.screen.as(TERMINAL)) || {};
  const context = contextOf(sitting.screen, sitting);
  const body = withoutChance(world, sitting.luck, () => bodies.find(({ conditions }) => holds(conditions, context)));
  return [...sitting.shown, header, welcome, body?.text].filter(Boolean).join('\n');
}

function runItem(sitting: Sitting, screen: Form, item: TerminalItem): void {
  const { world } = screen;
  world.note('menu', screen, `runs its item ${item.id}`);
  world.scripts.runFragment(screen, `${item.id}`, [sitting.reference]);
  announce(screen, 'OnMenuItemRun', item.id, sitting.reference);
  const submenu = item.type === 'submenu' ? world.forms.find(item.submenu) : undefined;
  if (submenu && !submenu.as(TERMINAL))
    world.note('skipped', submenu, 'is not shown, as no plugin at hand has its items');
  const next = item.type === 'returnToTop' ? sitting.top : submenu?.as(TERMINAL) && submenu;
  sitting.screen = next ?? screen;
  sitting.isNewScreen = !!next || item.type === 'redraw';
  sitting.shown = [item.response ?? '', item.shows ?? ''];
  sitting.luck = drawLuck(world);
}

export function terminalOffer(world: World): Offer | undefined {
  const sitting = sittingOf(world);
  const screen = sitting?.screen;
  if (!sitting || !screen) return undefined;
  const items = withoutChance(world, sitting.luck, () =>
    (screen.as(TERMINAL)?.menu ?? []).map((item) => ({
      text: item.text ?? '',
      names: [item.submenu && world.plugins.loadOrder.find(item.submenu)?.editorId],
      refusal: whyNot(item.conditions, contextOf(screen, sitting)),
      id: item.id,
      take: () => runItem(sitting, screen, item),
    })),
  );
  return {
    choices: items.filter(({ refusal }) => !refusal),
    withheld: () =>
      items.flatMap(({ text, names, refusal, id }) =>
        refusal ? { text, names, why: () => `item ${id} of ${labelOf(screen)} needs ${refusal.reason}` } : [],
      ),
  };
}

export const TERMINALS: Feature = {
  games: ['fallout4'],
  natives: methods('Terminal', {
    ShowOnPipboy(world, terminal) {
      if (terminal.as(TERMINAL)) openTerminal(terminal, null);
      else world.note('skipped', terminal, 'is not shown, as no plugin at hand has its items');
    },
  }),
};
