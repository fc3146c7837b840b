const { TestEnvironment } = require('jest-environment-jsdom');
const { pinBuiltIns } = require('./built-ins.cjs');

module.exports = class UiEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    pinBuiltIns(this);
  }
};
