import { MESSAGE } from '../../plugin/types/basics';
import { counted } from '../../text/diagnostic';
import { Halt } from '../../vm/natives';
import { whyNot } from '../core/conditions';
import type { Feature } from '../core/feature';
import { asRecorded, globals, methods } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import type { World } from '../core/world';
import { closeMenu, openMenu } from './menus';

const NOTIFICATIONS_KEPT = 1000;
const WIDEST_NUMBER = 64;

/** The buttons that the player will press, each in one message box or in whichever comes next. */
export const ANSWERS: WorldPart<{ readonly button: number; readonly box: Form | null }[]> = new Part(
  'answers',
  () => [],
);
/** The text of all that the player was shown, oldest first. */
export const NOTIFICATIONS: Part<Session, string[]> = new Part('notifications', () => []);

export function notify({ session }: World, text: string): void {
  const shown = NOTIFICATIONS.of(session);
  if (shown.push(text) > NOTIFICATIONS_KEPT) shown.shift();
}

/** Fills in a message's `%.0f` and its like, as C's printf does. */
function formatMessage(text: string, numbers: readonly number[]): string {
  let next = 0;
  return text.replace(
    /%%|%([-+ 0]{0,4})(\d{0,2})(?:\.(\d{0,2}))?[fg]/g,
    (whole, flags = '', width = '', precision: string | undefined) => {
      if (whole === '%%') return '%';
      const value = numbers[next++] ?? 0;
      const places = Math.min(Number(precision ?? 6), WIDEST_NUMBER);
      const size = Math.abs(value);
      const digits = whole.endsWith('g') ? String(Number(size.toPrecision(places || 1))) : size.toFixed(places);
      const sign = value < 0 ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
      if (flags.includes('-')) return (sign + digits).padEnd(Number(width));
      if (flags.includes('0')) return sign + digits.padStart(Number(width) - sign.length, '0');
      return (sign + digits).padStart(Number(width));
    },
  );
}

function labelOf(message: Form): string {
  return message.editorId || message.describe().trim();
}

function takeAnswer(message: Form, takesAny: boolean): number | undefined {
  const answers = ANSWERS.peek(message.world) ?? [];
  const at = answers.findIndex(({ box }) => box === message || (takesAny && box === null));
  return at < 0 ? undefined : answers.splice(at, 1)[0]?.button;
}

function flashMessageBox(world: World): void {
  openMenu(world, 'MessageBoxMenu');
  closeMenu(world, 'MessageBoxMenu');
}

function show(world: World, message: Form, ...numbers: number[]): number {
  const details = message.as(MESSAGE);
  notify(world, details?.text === undefined ? labelOf(message) : formatMessage(details.text, numbers));
  // Without its record it may be a mere notification, so it needs no answer.
  if (!details) return takeAnswer(message, true) ?? 0;
  if (!details.box) return 0;
  const { buttons } = details;
  const context = { owner: message, subject: world.player, quest: world.forms.find(details.quest) };
  const refusals = buttons.map(({ conditions }) => whyNot(conditions, context));
  const shown = [...buttons.keys()].filter((index) => !refusals[index]);
  const answer = takeAnswer(message, buttons.length > 1) ?? (shown.length > 1 ? undefined : (shown[0] ?? 0));
  const buttonText = (index: number): string => `${index} "${buttons[index]?.text ?? ''}"`;
  if (answer === undefined) {
    const choices = shown.map(buttonText).join(', ');
    throw new Halt(`${labelOf(message)} waits for a button (${choices}); call SedgePlayer.AnswerMessage first`);
  }
  const hidden = shown.length > 0 && refusals[answer];
  if (hidden)
    throw new Halt(`${labelOf(message)} does not show button ${buttonText(answer)}: it needs ${hidden.reason}`);
  if (answer < 0 || answer >= Math.max(1, buttons.length)) {
    throw new Halt(`${labelOf(message)} has ${counted(buttons.length, 'button')}, so ${answer} is no answer to it`);
  }
  flashMessageBox(world);
  return answer;
}

/** Messages, message boxes and notifications. */
export const MESSAGES: Feature = {
  natives: [
    ...methods('Message', { Show: show }),
    ...asRecorded(globals('Debug', { Notification: notify, MessageBox: notify })),
  ],
};
