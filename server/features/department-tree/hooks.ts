import { Hook } from '../../platform/hooks';

/** Somebody has moved, left or come back, or a department has changed. With `personId`, nobody else is affected. */
export const organisationChanged = new Hook<{ personId?: number }>();
