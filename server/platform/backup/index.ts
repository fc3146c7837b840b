export type { Manifest } from './archive';
export { backUp } from './backup';
export { openBackup, restore } from './restore';
