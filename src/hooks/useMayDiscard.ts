import { useMemoizedFn } from 'ahooks';
import { App } from 'antd';
import { useTranslate } from '@/locales/useTranslate';

/** Asks whether unsaved changes may be thrown away. */
export function useMayDiscard(): () => Promise<boolean> {
  const t = useTranslate();
  const { modal } = App.useApp();
  return useMemoizedFn(async () =>
    modal.confirm({
      title: t('form.discard.title'),
      okText: t('form.discard.ok'),
      okButtonProps: { danger: true },
      cancelText: t('form.discard.cancel'),
      focusable: { autoFocusButton: 'cancel' },
    }),
  );
}
