import { type Feature, globals } from '../feature';

const NOT_INSTALLED = -1;

/** `plugins` has the versions of the extender's plugins that are simulated, by lower-case name. */
function extender(script: string, version: readonly number[], plugins: Readonly<Record<string, number>>): Feature {
  const [major, minor, beta, release] = version;
  const installed = new Map(Object.entries(plugins));
  return {
    natives: globals(
      script,
      {
        GetVersion: () => major,
        GetVersionMinor: () => minor,
        GetVersionBeta: () => beta,
        GetVersionRelease: () => release,
        GetScriptVersionRelease: () => release,
        GetPluginVersion: (_, name: string) => installed.get(name.toLowerCase()) ?? NOT_INSTALLED,
      },
      'immediate',
    ),
  };
}

export const SKSE: Feature = extender('SKSE', [2, 2, 6, 72], { papyrusutil: 2 });
export const F4SE: Feature = extender('F4SE', [0, 7, 3, 27], {});
