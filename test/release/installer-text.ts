const ROOT =
  '<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://qconsulting.ca/fo3/ModConfig5.0.xsd">';

/** Each part is on a line of its own, from line 2. */
export function config(...parts: string[]) {
  return [`${ROOT}<moduleName>Bell</moduleName>`, ...parts, '</config>'].join('\n');
}

export const required = (...copies: string[]) => `<requiredInstallFiles>${copies.join('')}</requiredInstallFiles>`;
export const file = (source, more = '') => `<file source="${source}" ${more}/>`;
export const folder = (source, more = 'destination=""') => `<folder source="${source}" ${more}/>`;
export const flagIs = (flag, value = 'On') => `<flagDependency flag="${flag}" value="${value}"/>`;
export const fileIs = (name, state = 'Active') => `<fileDependency file="${name}" state="${state}"/>`;
export const steps = (...all: string[]) => `<installSteps order="Explicit">${all.join('\n')}</installSteps>`;

export function step(name, visible, ...groups: string[]) {
  const list = `<optionalFileGroups order="Explicit">${groups.join('')}</optionalFileGroups>`;
  return `<installStep name="${name}">${visible && `<visible>${visible}</visible>`}${list}</installStep>`;
}

export function group(type, ...options: string[]) {
  return `<group name="Group" type="Select${type}"><plugins order="Explicit">${options.join('')}</plugins></group>`;
}

/** With `when`, the type is `type` if that holds, and `otherwise` if not. */
export function option(
  name,
  { copies = '', sets = {}, type = 'Optional', when = '', otherwise = '', picture = '' } = {},
) {
  const flags = Object.entries(sets).map(([flag, value]) => `<flag name="${flag}">${value}</flag>`);
  const plain = `<type name="${type}"/>`;
  const patterns = `<patterns><pattern><dependencies>${when}</dependencies>${plain}</pattern></patterns>`;
  return [
    `<plugin name="${name}"><description>About ${name}</description>`,
    picture && `<image path="${picture}"/>`,
    copies && `<files>${copies}</files>`,
    flags.length > 0 ? `<conditionFlags>${flags.join('')}</conditionFlags>` : '',
    `<typeDescriptor>${when ? `<dependencyType><defaultType name="${otherwise}"/>${patterns}</dependencyType>` : plain}</typeDescriptor></plugin>`,
  ].join('');
}

export function conditional(when, copies) {
  const pattern = `<pattern><dependencies>${when}</dependencies><files>${copies}</files></pattern>`;
  return `<conditionalFileInstalls><patterns>${pattern}</patterns></conditionalFileInstalls>`;
}
