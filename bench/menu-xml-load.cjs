// Loads one menu in a fresh process, and prints how long that took. With --writes, it then times writes as well.
const { loadMenuXml } = require('../dist/index.js');

const [file, flag] = process.argv.slice(2);

function timed(action) {
  const began = performance.now();
  const result = action();
  return { result, milliseconds: performance.now() - began };
}

/**
 * Changes each `user` trait and each custom trait that is a number, once. A write removes a trait's operators, which
 * would make later writes cheaper, so each batch has a menu of its own and takes traits that lie far apart.
 */
function timeWrites(values) {
  const inputs = Object.entries(values).filter(
    ([path, value]) => typeof value === 'number' && /\/(?:_[^/]*|user\d+)$/.test(path),
  );
  const batches = Math.ceil(inputs.length / 25);
  return Array.from({ length: batches }, (_, batch) => {
    const menu = loadMenuXml(file);
    const own = inputs.filter((_, index) => index % batches === batch);
    return own.map(([path, value]) => timed(() => menu.set(path, value + 1)).milliseconds);
  }).flat();
}

const { result: menu, milliseconds: load } = timed(() => loadMenuXml(file));
console.log(JSON.stringify({ load, writes: flag === '--writes' ? timeWrites(menu.values()) : [] }));
