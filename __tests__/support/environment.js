// Jest's Node environment, with a way out of its sandbox.
import { createRequire } from 'node:module';
import { types } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { TestEnvironment } from 'jest-environment-node';

// Each test file loads the source afresh, and most end before optimising it has paid off. Making V8 wait longer before it
// optimises saves about a fifth of the time. It was measured on Node 20, and later versions may not know the flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=800000');

export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    // Jest loads every module afresh for each test file. A large library that keeps no state is spared that.
    this.global.importOnce = (name) => import(name);
    this.global.requireOnce = createRequire(import.meta.url);
    // Errors made outside the sandbox, such as Node's own, must be errors inside it too.
    const { Error: SandboxError } = this.global;
    Object.defineProperty(SandboxError, Symbol.hasInstance, {
      value(thing) {
        const isForeign = this === SandboxError && (types.isNativeError(thing) || thing instanceof Error);
        return isForeign || Function.prototype[Symbol.hasInstance].call(this, thing);
      },
    });
  }
}
