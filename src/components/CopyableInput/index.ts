export { CopyableInput } from './CopyableInput';
export { CopyButton } from './CopyButton';
