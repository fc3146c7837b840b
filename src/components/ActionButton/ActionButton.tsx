import { Button, type ButtonProps, Tooltip } from 'antd';
import { type MouseEvent, type ReactElement, type Ref, useRef } from 'react';
import { useAction } from './useAction';
import { type Confirmation, useConfirmation } from './useConfirmation';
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
  const ask = useConfirmation(buttonProps.danger === true || buttonProps.color === 'danger');
  const { isRunning, run } = useAction();
  const { tooltip, button } = useDisabledReason(disabledReason, buttonProps);
  // State would come too late for a second click in the same tick.
  const isLocked = useRef(false);

  async function handleClick(event: MouseEvent<HTMLElement>): Promise<void> {
    const isBlocked = isLocked.current || Boolean(disabledReason);
    // A submit button or a link would otherwise go ahead by itself.
    if (isBlocked || confirm) event.preventDefault();
    if (isBlocked) return;

    isLocked.current = true;
    if (!confirm || (await ask(confirm))) await run(() => onClick?.(event));
    isLocked.current = false;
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
