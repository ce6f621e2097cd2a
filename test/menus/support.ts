import { checkMenus } from '../../src/menus/check/check-menus';
import { layOut } from '../../src/menus/drawing/layout';
import { render } from '../../src/menus/drawing/render';
import { profileNamed } from '../../src/menus/profiles/profiles';
import { DEFAULT_SCREEN } from '../../src/menus/screen';
import { findTemplate, findTile, findTrait } from '../../src/menus/tiles/paths';
import { Scene } from '../../src/menus/tiles/scene';
import { Workshop } from '../../src/menus/workshop';
import { SourceFile } from '../../src/text/source-file';
import { binaryFile } from '../support/archives';

const MAIN = 'menus/main.xml';

/** A Data folder in memory. A file's name on disk is its path in Data. */
export function dataFiles(files, hasGameFiles = false) {
  const paths = Object.keys(files);
  const bytesOf = (file) => (typeof files[file] === 'string' ? Buffer.from(files[file]) : files[file]);
  return {
    hasGameFiles,
    find: (path) => paths.find((other) => other.toLowerCase() === path.toLowerCase()),
    list: (folder) =>
      paths
        .filter((path) => path.toLowerCase().startsWith(`${folder.toLowerCase()}/`))
        .map((path) => path.slice(folder.length + 1).split('/')[0]),
    settingsFiles: () => paths.filter((path) => path.endsWith('.ini')),
    text: (file) => new SourceFile(file, files[file]),
    open: (file) => binaryFile(Uint8Array.from(bytesOf(file)), file),
  };
}

function workshopFor(xml, { game = 'newvegas', files = {}, screen = DEFAULT_SCREEN, hasGameFiles = false }) {
  const all = xml === undefined ? files : { [MAIN]: xml, ...files };
  return { all, workshop: new Workshop(profileNamed(game), dataFiles(all, hasGameFiles), screen) };
}

export const inMenu = (content) => `<menu name="M">${content}</menu>`;

/** Loads a whole file. `options.open` names another of `options.files` to load instead. */
export function loadFile(xml, options = {}) {
  const { workshop } = workshopFor(xml, options);
  const scene = new Scene(workshop, workshop.read(options.open ?? MAIN), options.seed);
  return {
    scene,
    findings: workshop.findings.diagnostics,
    get: (path) => findTrait(scene, path).value,
    set: (path, value) => scene.set(findTrait(scene, path), value),
    tile: (path) => findTile(scene, path),
    add: (path, name) => scene.instantiate(findTemplate(scene, name), findTile(scene, path)),
    placed: (name) => layOut(scene).find(({ tile }) => tile.name === name),
    draw(renderOptions?) {
      const { pixels, width } = render(scene, renderOptions);
      return (x, y) => [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
    },
  };
}

/** Loads the content of a menu named M. Paths may leave that name out. */
export const load = (content, options = {}) => loadFile(inMenu(content), options);

/** The findings of `sedge check`, each as `file:line severity code: message`. */
export function check(xml, options = {}) {
  const { all, workshop } = workshopFor(xml, options);
  const paths = Object.keys(all).filter((path) => path.endsWith('.xml'));
  const isPrefab = (path) => path.startsWith('menus/prefabs/');
  checkMenus(
    workshop,
    paths.filter((path) => !isPrefab(path)),
    paths.filter(isPrefab),
  );
  return workshop.findings.diagnostics.map(
    ({ file, line, severity, code, message }) => `${file.replace(/.*\//, '')}:${line} ${severity} ${code}: ${message}`,
  );
}

export const link = (operator, src, trait) => `<${operator} src="${src}" trait="${trait}"/>`;

/** `<x>1</x><y>2</y>` from `{ x: 1, y: 2 }`. */
export const traits = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');

export const tile = (kind, name, values = {}, children = '') =>
  `<${kind} name="${name}">${traits(values)}${children}</${kind}>`;
