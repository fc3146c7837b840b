import { Button, type ButtonProps, Tooltip } from 'antd';
import type { MouseEvent, ReactElement, Ref } from 'react';
import type { Confirmation } from './useConfirmation';
import { useConfirmedAction } from './useConfirmedAction';
import { useDisabledReason } from './useDisabledReason';

/** A quicker action shows no spinner, which would only flicker. */
const delayedSpinner = { delay: 200 };

interface CommonProps extends Omit<ButtonProps, 'onClick' | 'danger' | 'color'> {
  ref?: Ref<HTMLButtonElement | HTMLAnchorElement>;
  /** The button is busy until the promise that this returns, if any, settles. */
  onClick?: (event: MouseEvent<HTMLElement>) => unknown;
  /** Disables the button and says why. */
  disabledReason?: string;
}

interface HarmlessProps {
  danger?: false;
  color?: Exclude<ButtonProps['color'], 'danger'>;
  confirm?: Confirmation;
}

interface ConfirmedProps extends Pick<ButtonProps, 'danger' | 'color'> {
  confirm: Confirmation;
}

export type ActionButtonProps = CommonProps & (HarmlessProps | ConfirmedProps);

export function ActionButton({
  onClick,
  confirm,
  disabledReason,
  loading,
  ...buttonProps
}: ActionButtonProps): ReactElement {
  const { isRunning, isLocked, start } = useConfirmedAction(
    buttonProps.danger === true || buttonProps.color === 'danger',
  );
  const { tooltip, button } = useDisabledReason(disabledReason, buttonProps);

  async function handleClick(event: MouseEvent<HTMLElement>): Promise<void> {
    // A submit button or a link would otherwise go ahead by itself.
    if (isLocked() || disabledReason || confirm) event.preventDefault();
    if (!disabledReason) await start(() => onClick?.(event), confirm);
  }

  return (
    <Tooltip {...tooltip}>
      <Button
        {...button}
        aria-busy={isRunning || undefined}
        loading={loading || (isRunning && delayedSpinner)}
        onClick={handleClick}
      />
    </Tooltip>
  );
}
