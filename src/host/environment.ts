export type Environment = Readonly<Record<string, string | undefined>>;

/** Windows has one variable of each name, in whatever letter case. */
export function variableOf(environment: Environment, name: string): string | undefined {
  if (Object.hasOwn(environment, name)) return environment[name];
  const key = Object.keys(environment).find((other) => other.toLowerCase() === name.toLowerCase());
  return key === undefined ? undefined : environment[key];
}

/** Undefined for a user that has none, as in many containers. */
export function homeFolder(environment: Environment): string | undefined {
  try {
    return environment.HOME || (require('node:os') as typeof import('node:os')).homedir() || undefined;
  } catch {
    return undefined;
  }
}
