/** All that a command needs to pack. It is bundled apart, so that a command which does not pack never reads it. */
export { releaseMod } from './mod-release';
export { writePackages, writeZips } from './project-release';
