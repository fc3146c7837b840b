export { expect } from '@playwright/test';
export { change, mobileOf } from './api';
export { test } from './fixtures';
export * from './page';
