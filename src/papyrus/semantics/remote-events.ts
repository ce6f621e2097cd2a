import { signatureOf } from '../syntax/signature-text';
import type { FunctionNode, Word } from '../syntax/tree';
import { lostEventHint } from './checked-names';
import type { Context } from './context';
import { parametersMatch } from './overrides';
import { customEventNames, eventNames } from './script';
import { resolveOwnType } from './type-names';
import { UNKNOWN, VAR } from './types';

/** The name by which the engine calls a function. A handler of another script's event has the sender in it. */
export function compiledName(fn: FunctionNode): string {
  return fn.sender ? `::remote_${fn.sender.name.text}_${fn.name.text}` : fn.name.text;
}

/** Checks `Event Sender.Name(Sender akSender, …)` against the event that it listens to. */
export function checkRemoteEvent(context: Context, fn: FunctionNode, senderName: Word): void {
  const { key, text } = fn.name;
  const sender = context.script(senderName.name.key);
  if (!sender) {
    context.missingScript(senderName, senderName.name.text);
    return;
  }
  const added = sender.findFunction(key)
    ? undefined
    : context.fromExtender([sender], (script) => script.findFunction(key), fn, 'unknown-event');
  const original = sender.findFunction(key) ?? added?.node;
  const isCustom = sender.whole.customEvents.has(key);
  const lineage = context.lineageOf(sender.key);
  // The engine sends an event under the name of the script that first declared it.
  const declarer = lineage.scripts.findLast(
    (script) => script.whole.customEvents.has(key) || script.findFunction(key)?.isEvent,
  );
  if (declarer !== sender && !added?.node.isEvent) {
    if (!declarer && context.explainsAbsence(lineage, fn)) return;
    const advice = declarer
      ? { hint: `write ${declarer.name}.${text}` }
      : (context.reporter.suggest(text, [...customEventNames(sender), ...eventNames(sender)]) ??
        lostEventHint(context, [sender]));
    context.error('unknown-event', fn, `${sender.name} does not declare the event ${text}`, advice);
    return;
  }

  const [first, ...rest] = fn.parameters;
  const firstType = first && resolveOwnType(context, first.type);
  const restMatches =
    original && !isCustom
      ? parametersMatch(context, rest, { node: original, owner: sender })
      : rest.length === 1 && rest.every(({ type, initial }) => resolveOwnType(context, type) === VAR.array && !initial);
  if (restMatches && (firstType === UNKNOWN || firstType === context.objectType(sender.key))) return;
  const others = original && !isCustom ? signatureOf(original).replace(/^[^(]*\(|\)$/g, '') : 'Var[] akArgs';
  context.error(
    'bad-override',
    fn,
    `${sender.name}.${text} must take (${sender.name} akSender${others && `, ${others}`})`,
  );
}
