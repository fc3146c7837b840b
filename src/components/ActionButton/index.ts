export { ActionButton, type ActionButtonProps } from './ActionButton';
export { useAction } from './useAction';
export type { Confirmation } from './useConfirmation';
