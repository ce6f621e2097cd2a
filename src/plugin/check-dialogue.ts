// Finds dialogue that can never be said. Only the topics that a plugin itself adds are judged, as the order and the
// links of another's may be in a master that is not at hand.

import { type Finding, recordName } from './findings';
import { formKey, hexId } from './form-ids';
import { type Clause, clausesOf, contradiction, implies } from './implication';
import type { LoadOrder } from './load-order';
import type { FormRef } from './model';
import type { Plugin, PluginRecord } from './plugin';
import { type ListedResponse, questConditionsFor, ResponseReader, responseName } from './responses';
import type { Condition } from './types/conditions';
import { BRANCH, RESPONSE, TOPIC, type Topic } from './types/dialogue';
import { QUEST } from './types/quests';
import { formIn, readValues } from './values';

/** These keep the cost in line with the size of a plugin. Real ones stay far below. */
const MOST_RIVALS = 100;
const MOST_CONDITIONS = 60;
/** The kinds that only arrange topics. Any other record that names one may have it said. */
const ARRANGING = ['DIAL', 'DLBR', 'DLVW'];

interface OwnTopic {
  readonly record: PluginRecord;
  readonly values: Topic;
  readonly responses: readonly ListedResponse[];
}

export function checkDialogue(plugin: Plugin, loadOrder: LoadOrder): Finding[] {
  const reader = new ResponseReader(loadOrder);
  const topics = plugin.recordsOf(TOPIC.signature).flatMap((record): OwnTopic | [] => {
    const values = record.form.plugin === plugin.name && loadOrder.isInForce(record) && record.as(TOPIC);
    return values && values.subtype !== 'shared' ? { record, values, responses: reader.responsesOf(record) } : [];
  });
  if (topics.length === 0) return [];
  // A response can be there only to lend its lines.
  const lent = new Set(
    loadOrder.plugins
      .flatMap((one) => one.recordsOf(RESPONSE.signature))
      .flatMap((record) => keysOf([record.as(RESPONSE)?.shares])),
  );
  const isJudged = ({ record }: ListedResponse): boolean => record.plugin === plugin && !lent.has(formKey(record.form));
  return [
    ...topics.flatMap((topic) => checkResponses(topic, loadOrder, isJudged)),
    ...checkReach(
      topics.filter(({ responses }) => responses.some(isJudged)),
      loadOrder,
      reader,
    ),
  ];
}

function keysOf(forms: readonly (FormRef | undefined)[]): string[] {
  return forms.flatMap((form) => (form ? formKey(form) : []));
}

function finding(code: string, { form }: PluginRecord, message: string, hint: string): Finding {
  return { severity: 'warning', code, message, site: { form }, advice: { hint } };
}

/** Whether the game takes `earlier` whenever both are open. Too little is known of how groups pick to judge those. */
function beats({ values: earlier, groups }: ListedResponse, { values: later }: ListedResponse): boolean {
  const drawLots = earlier.random && !earlier.randomEnd && (later.random || later.group !== undefined);
  const isSpent = earlier.sayOnce || earlier.hoursUntilReset > 0 || earlier.resetGlobal !== undefined;
  return groups.length === 0 && !drawLots && !isSpent && (!earlier.needsActivation || later.needsActivation);
}

function checkResponses(topic: OwnTopic, loadOrder: LoadOrder, isJudged: (one: ListedResponse) => boolean): Finding[] {
  const quest = topic.values.quest && loadOrder.find(topic.values.quest);
  const ofQuest = clausesOf(questConditionsFor(topic.values, quest?.as(QUEST)));
  const rivals: { response: ListedResponse; clauses: Clause[] }[] = [];
  const textOf = (clause: Clause): string =>
    clause.map(({ condition }) => conditionText(condition, loadOrder, quest)).join(' OR ');
  return topic.responses.flatMap((response) => {
    const clauses = [...response.groups, response.values].flatMap(({ conditions }) => clausesOf(conditions));
    const all = [...ofQuest, ...clauses];
    if (all.flat().length > MOST_CONDITIONS) return [];
    const clash = contradiction(all);
    const rival = rivals.find((one) => beats(one.response, response) && implies(all, one.clauses));
    if (!clash && !rival && rivals.length < MOST_RIVALS) rivals.push({ response, clauses });
    if (!isJudged(response)) return [];
    const never = `${responseName(response)} of ${recordName(topic.record)} is never said`;
    if (clash) {
      const source = ofQuest.includes(clash[0]) && quest ? `, as ${recordName(quest)} does,` : '';
      const message = `${never}: it needs both ${textOf(clash[0])}${source} and ${textOf(clash[1])}`;
      return finding('dialogue-contradiction', response.record, message, 'join them with OR, or correct one');
    }
    if (!rival) return [];
    const message = `${never}: ${responseName(rival.response)} comes first, and can be said whenever it can`;
    return finding('dialogue-shadowed', response.record, message, 'put the more particular first, or make both random');
  });
}

function conditionText(condition: Condition, loadOrder: LoadOrder, quest: PluginRecord | undefined): string {
  const word = (value: Condition['parameter1']): string =>
    typeof value === 'object' ? loadOrder.find(value)?.editorId || `${value.plugin}|${hexId(value.id)}` : `${value}`;
  const kinds = quest?.plugin.format.conditionFunctions.find(condition.function)?.parameters ?? [];
  const given = [condition.text1 ?? condition.parameter1, condition.text2 ?? condition.parameter2].flatMap(
    (value, index) => {
      const alias = kinds[index] === 'alias' ? quest?.as(QUEST)?.aliases.find(({ id }) => id === value) : undefined;
      return value === undefined ? [] : alias?.name || word(value);
    },
  );
  return `${condition.function}${given.length > 0 ? `(${given.join(', ')})` : ''} ${condition.comparison} ${word(condition.value)}`;
}

/** Only a topic of a branch needs something to lead to it. The game itself asks for the other kinds. */
function checkReach(topics: readonly OwnTopic[], loadOrder: LoadOrder, reader: ResponseReader): Finding[] {
  const unreached = new Map(
    topics
      .filter(({ values }) => values.subtype === 'custom' && values.branch && !values.keyword)
      .map((topic) => [formKey(topic.record.form), topic]),
  );
  const linksOf = (record: PluginRecord): string[] =>
    reader.responsesOf(record).flatMap(({ values }) => keysOf([...(values.linksTo ?? []), values.walkAwayTopic]));
  const reach = (keys: string[]): void => {
    for (let key = keys.pop(); key !== undefined; key = keys.pop()) {
      const topic = unreached.get(key);
      unreached.delete(key);
      for (const link of topic ? linksOf(topic.record) : []) keys.push(link);
    }
  };
  for (const plugin of loadOrder.plugins) {
    for (const record of plugin.recordsOf(BRANCH.signature)) {
      const branch = record.as(BRANCH);
      if (branch?.topLevel || branch?.blocking || branch?.exclusive) reach(keysOf([branch.topic]));
    }
    for (const record of plugin.recordsOf(TOPIC.signature))
      if (!unreached.has(formKey(record.form))) reach(linksOf(record));
  }
  for (const record of unreached.size > 0 ? loadOrder.plugins.flatMap(({ records }) => records) : []) {
    if (ARRANGING.includes(record.signature) || record.isDeleted) continue;
    const formOf = (id: number, _kinds: readonly string[], key: string): FormRef | undefined => {
      const named = formIn(record.plugin, id);
      if (record.signature !== RESPONSE.signature || key === 'scripts') reach(keysOf([named]));
      return named;
    };
    readValues(record, { formOf });
  }
  return [...unreached.values()].map(({ record }) =>
    finding(
      'dialogue-unreachable',
      record,
      `nothing leads to the topic ${recordName(record)}: no top-level or blocking branch, link that can be reached, package or property`,
      'link to it from a response, or make it the first topic of a top-level branch',
    ),
  );
}
