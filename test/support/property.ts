import fc from 'fast-check';

/** Runs a property with a fixed seed, so that a failure can be repeated. */
export function holds<Values>(property: fc.IProperty<Values>, numRuns = 200) {
  fc.assert(property, { seed: 20261221, numRuns });
}

export function holdsAsync<Values>(property: fc.IAsyncProperty<Values>, numRuns = 20) {
  return fc.assert(property, { seed: 20261221, numRuns });
}
