import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path from the root of the repository. */
export function repositoryPath(path = '') {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function readText(path) {
  return readFileSync(repositoryPath(path), 'utf8').replaceAll('\r\n', '\n');
}

/** The name, with forward slashes, and the text of every such file under a folder of the repository. */
export function textsUnder(folder, extension) {
  return readdirSync(repositoryPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => name.replaceAll('\\', '/'))
    .sort()
    .map((name) => ({ name, text: readText(`${folder}/${name}`) }));
}

/** The text of a page from this heading to the next. */
export function sectionOf(page: string, heading: string) {
  return readText(page).split(`\n${heading}\n`)[1].split('\n#')[0];
}
