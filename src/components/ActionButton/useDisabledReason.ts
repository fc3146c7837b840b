import { type ButtonProps, ConfigProvider, type TooltipProps } from 'antd';
import { useContext, useState } from 'react';

interface DisabledReasonProps {
  tooltip: Pick<TooltipProps, 'title' | 'open' | 'onOpenChange'>;
  button: ButtonProps;
}

/** Disables a button without the `disabled` attribute, which would put the reason out of the keyboard's reach. */
export function useDisabledReason(reason: string | undefined, button: ButtonProps): DisabledReasonProps {
  const { getPrefixCls } = useContext(ConfigProvider.ConfigContext);
  const [isOpen, setOpen] = useState(false);

  if (!reason) {
    if (isOpen) setOpen(false);
    return { tooltip: { open: false }, button };
  }

  return {
    tooltip: { title: reason, open: isOpen, onOpenChange: setOpen },
    button: {
      ...button,
      disabled: false,
      'aria-disabled': true,
      'aria-description': reason,
      className: `${getPrefixCls('btn', button.prefixCls)}-disabled ${button.className ?? ''}`,
      // Tooltip's own focus trigger calls flushSync, which React refuses when a closing dialog returns the focus.
      onFocus: (event) => {
        setOpen(true);
        button.onFocus?.(event);
      },
      onBlur: (event) => {
        setOpen(false);
        button.onBlur?.(event);
      },
    },
  };
}
