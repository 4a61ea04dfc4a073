// Jest's Node environment, with a way out of its sandbox.
import { types } from 'node:util';
import { TestEnvironment } from 'jest-environment-node';

export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    // Jest loads every module afresh for each test file. A large library that keeps no state is spared that.
    this.global.importOnce = (name) => import(name);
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
