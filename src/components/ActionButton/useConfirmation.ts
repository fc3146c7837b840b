import { App } from 'antd';
import { type ReactNode, useEffect, useRef } from 'react';

export interface Confirmation {
  title: ReactNode;
  description?: ReactNode;
  okText?: string;
}

type Ask = (confirmation: Confirmation) => Promise<boolean>;

/** Asks in a dialog, which holds the focus while open and hands it back afterwards. */
export function useConfirmation(isDangerous: boolean): Ask {
  const { modal } = App.useApp();
  const dialog = useRef<ReturnType<typeof modal.confirm>>(undefined);

  // The dialog lives in <App>, and would otherwise stay open after the row or the page that it asks about is gone.
  useEffect(() => () => dialog.current?.destroy(), []);

  return async ({ title, description, okText }) => {
    dialog.current = modal.confirm({
      title,
      content: description,
      okText,
      okButtonProps: { danger: isDangerous },
      // A second Enter must not be enough to destroy something.
      focusable: { autoFocusButton: isDangerous ? 'cancel' : 'ok' },
    });
    const isConfirmed = await dialog.current;
    dialog.current = undefined;
    return isConfirmed;
  };
}
