const { isNativeError } = require('node:util').types;
const { TestEnvironment } = require('jest-environment-node');
const { pinBuiltIns } = require('./built-ins.cjs');

/** Node.js, with a way to load packages outside the sandbox: see shared-packages.ts. */
module.exports = class ApiEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    pinBuiltIns(this);
    this.global.requireOutsideSandbox = require;

    // Dates and errors pass between those packages and the server, and must be known for what they are on both sides.
    this.global.Date = Date;
    const SandboxError = this.global.Error;
    Object.defineProperty(SandboxError, Symbol.hasInstance, {
      value(candidate) {
        return (
          (this === SandboxError && isNativeError(candidate)) || Function[Symbol.hasInstance].call(this, candidate)
        );
      },
    });
  }
};
