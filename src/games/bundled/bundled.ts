/** The Papyrus sources of scripts that come with Sedge, by script name. */
export type BundledScripts = Readonly<Record<string, string>>;

/** Finds a bundled script by its lower-case name. */
export function indexBundled(
  ...groups: readonly BundledScripts[]
): ReadonlyMap<string, { name: string; text: string }> {
  return new Map(groups.flatMap(Object.entries).map(([name, text]) => [name.toLowerCase(), { name, text }]));
}

/** After Skyrim, only a script that is marked Native may declare native functions. */
export function asNativeScript(text: string): string {
  return text.replace(/^Scriptname [^\r\n]*/, '$& Native');
}
