import type { Reporter } from '../../text/reporter';
import { allControls, type Config } from '../files/config';
import type { Condition } from '../files/groups';
import type { Json } from '../files/json';

/** A use of something that MCM Helper did not always have, with the version code of the release that brought it. */
interface Use {
  readonly since: number;
  readonly feature: string;
  readonly place: Json;
}

/** Reports a `minMcmVersion` that lets in releases of MCM Helper which lack something that the config uses. */
export function checkMinVersion(config: Config, reporter: Reporter): void {
  const written = config.json.get('minMcmVersion');
  const [newest] = usesIn(config).sort((a, b) => b.since - a.since);
  if (typeof written?.value !== 'number' || !newest || newest.since <= written.value) return;
  const { since, feature, place } = newest;
  const fault = `${feature} needs version code ${since} of MCM Helper, but this allows ${written.value}`;
  reporter.warning('mcm-version', written, fault, {
    hint: `write ${since}`,
    fix: { written: String(written.value), meant: String(since) },
    related: [{ message: 'used here', span: place }],
  });
}

/** From MCM Helper's documentation and the history of its source. */
function usesIn(config: Config): Use[] {
  const use = (since: number, feature: string, place: Json | false | undefined): Use[] =>
    place ? [{ since, feature, place }] : [];
  const isNested = (condition: Condition | undefined): boolean => Boolean(condition?.parts.length);
  return [
    ...use(13, '$schema', config.json.get('$schema')),
    ...allControls(config).flatMap(({ json, details, help, condition }) => {
      const sourceType = details?.text('sourceType') ?? '';
      return [
        ...use(5, 'formatString in valueOptions', details?.get('formatString')),
        ...use(6, sourceType, sourceType === 'GlobalValue' && details?.get('sourceType')),
        ...use(7, '{value} in help', help.includes('{value}') && json.get('help')),
        ...use(7, 'a nested groupCondition', isNested(condition) && json.get('groupCondition')),
        ...use(8, sourceType, sourceType.endsWith('String') && details?.get('sourceType')),
      ];
    }),
  ];
}
