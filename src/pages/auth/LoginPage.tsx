import { Navigate, useModel, useSearchParams } from '@umijs/max';
import { useTitle } from 'ahooks';
import { Alert, Flex, Form } from 'antd';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { useLogin } from '@/hooks/useLogin';
import { useTranslate } from '@/locales/useTranslate';
import { withBase } from '@/services/basePath';
import { Preferences } from '@/shell/Preferences';
import { prefetch } from '@/shell/prefetch';
import { type Credentials, SignInForm } from '@/widgets/SignInForm';
import styles from './LoginPage.module.css';
import { safeRedirect } from './safeRedirect';

const DemoAccounts = process.env.NODE_ENV === 'development' ? lazy(() => import('./DemoAccounts')) : undefined;

export default function LoginPage(): ReactElement {
  const t = useTranslate();
  const [form] = Form.useForm<Credentials>();
  const [query] = useSearchParams();
  const { initialState } = useModel('@@initialState');
  const [failure, setFailure] = useState<string>();
  useTitle(`${t('auth.signIn')} - Backdesk`);

  const destination = safeRedirect(query.get('redirect'));
  const { sent } = useLogin();
  useEffect(() => {
    // The wait for the text message is time to spare.
    if (sent) void prefetch(destination);
  }, [sent, destination]);

  if (initialState?.me) return <Navigate replace to={destination} />;
  return (
    <Flex vertical align="center" className={styles.page}>
      <header className={styles.preferences}>
        <Preferences onSwitch={setFailure} />
      </header>
      {failure && <Alert type="error" showIcon title={failure} />}
      <main className={styles.card}>
        <div className={styles.brand}>
          <img src={withBase('/logo.svg')} alt="" width={44} height={44} />
          <h1>Backdesk</h1>
          <p>{t('auth.tagline')}</p>
        </div>
        <SignInForm form={form} />
        <Suspense>{DemoAccounts && <DemoAccounts form={form} />}</Suspense>
      </main>
    </Flex>
  );
}
