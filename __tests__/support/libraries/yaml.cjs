// jest.config.js sends imports of the library here, so that each worker loads it once.
module.exports = globalThis.requireOnce('yaml');
