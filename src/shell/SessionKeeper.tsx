import { useModel } from '@umijs/max';
import { useRequest } from 'ahooks';
import { Button, Modal, Typography } from 'antd';
import equal from 'fast-deep-equal';
import { type ReactElement, useEffect, useState } from 'react';
import { useLogin } from '@/hooks/useLogin';
import { useMe } from '@/hooks/useMe';
import { useSignals } from '@/hooks/useSignals';
import { useTranslate } from '@/locales/useTranslate';
import { withBase } from '@/services/basePath';
import { followLiveEvents } from '@/services/live';
import { fetchMe, loginPath, onOtherTabSession } from '@/services/session';
import { formatMobile } from '@/widgets/formatMobile';
import { SignInForm } from '@/widgets/SignInForm';
import styles from './shell.module.css';

/** Keeps `me` current, and says whether its session has ended. */
function useLiveSession(): boolean {
  const me = useMe();
  const { initialState, setInitialState } = useModel('@@initialState');
  const hasEnded = Boolean(initialState?.hasEnded);
  const { run: reloadMe } = useRequest(fetchMe, {
    manual: true,
    onSuccess: (current) => {
      // A new `me` renders the whole app again.
      if (hasEnded || !equal(current, me)) setInitialState(current ? { me: current } : { me, hasEnded: true });
    },
    // After an outage the event stream connects again, and asks for another try.
    onError: () => undefined,
  });

  useSignals(hasEnded ? ['me'] : ['me', 'sessionEnded'], reloadMe);
  useEffect(() => followLiveEvents(me.sessionId), [me.sessionId]);
  useEffect(
    () => onOtherTabSession((isSignedIn) => (isSignedIn ? reloadMe() : location.replace(withBase(loginPath)))),
    [reloadMe],
  );

  const [firstPersonId] = useState(me.id);
  useEffect(() => {
    // A page load drops all that the previous person had open.
    if (me.id !== firstPersonId) location.replace(withBase('/home'));
  }, [me.id, firstPersonId]);

  return hasEnded || me.id !== firstPersonId;
}

/** When the session ends, asks for a new sign-in over the page, so that nothing typed on it is lost. */
export function SessionKeeper(): ReactElement | null {
  const t = useTranslate();
  const { mobile } = useMe();
  const { logout } = useLogin();
  if (!useLiveSession()) return null;

  return (
    <Modal
      open
      centered
      width={400}
      zIndex={3000}
      closable={false}
      keyboard={false}
      classNames={{ wrapper: styles.cover }}
      title={t('auth.ended.title')}
      footer={
        <Button type="link" block onClick={logout}>
          {t('auth.ended.leave')}
        </Button>
      }
    >
      <Typography.Paragraph type="secondary">{t('auth.ended.description')}</Typography.Paragraph>
      <SignInForm mobile={mobile ? formatMobile(mobile) : undefined} />
    </Modal>
  );
}
