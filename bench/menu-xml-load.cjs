// Loads one menu in a fresh process, and prints how long that took. With --writes, it then times writes as well.
const { loadMenuXml } = require('../dist/index.js');

const [file, flag] = process.argv.slice(2);

function timed(action) {
  const began = performance.now();
  return [action(), performance.now() - began];
}

/** Each constant is written once, to a new value, so each time is that of a first write, before any is compiled. */
function timeWrites(menu) {
  const numbers = Object.entries(menu.values()).filter(([, value]) => typeof value === 'number');
  const inputs = numbers.filter(([path]) => /\/(?:_[^/]*|user\d+)$/.test(path));
  return inputs.map(([path, value]) => {
    // A write removes a trait's operators, which would make the later writes cheaper; so formulas go last.
    return timed(() => menu.set(path, value + 1))[1];
  });
}

const [menu, load] = timed(() => loadMenuXml(file));
console.log(JSON.stringify({ load, writes: flag === '--writes' ? timeWrites(menu) : [] }));
