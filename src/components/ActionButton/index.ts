export { ActionButton, type ActionButtonProps } from './ActionButton';
export type { Confirmation } from './useConfirmation';
