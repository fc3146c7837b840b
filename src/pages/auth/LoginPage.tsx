import { Navigate, useModel, useSearchParams } from '@umijs/max';
import { useTitle } from 'ahooks';
import { Form } from 'antd';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { useLogin } from '@/hooks/useLogin';
import { useTranslate } from '@/locales/useTranslate';
import { withBase } from '@/services/basePath';
import { Preferences } from '@/shell/Preferences';
import { usePrefetch } from '@/shell/usePrefetch';
import { type Credentials, SignInForm } from '@/widgets/SignInForm';
import styles from './LoginPage.module.css';
import { safeRedirect } from './safeRedirect';

const DemoAccounts = process.env.NODE_ENV === 'development' ? lazy(() => import('./DemoAccounts')) : undefined;

export default function LoginPage(): ReactElement {
  const t = useTranslate();
  const [form] = Form.useForm<Credentials>();
  const [query] = useSearchParams();
  const { initialState } = useModel('@@initialState');
  useTitle(`${t('auth.signIn')} - Backdesk`);

  const destination = safeRedirect(query.get('redirect'));
  const { sent } = useLogin();
  const prefetch = usePrefetch();
  useEffect(() => {
    // The wait for the text message is time to spare.
    if (sent) prefetch(destination);
  }, [sent, prefetch, destination]);

  if (initialState?.me) return <Navigate replace to={destination} />;
  return (
    <div className={styles.page}>
      <header className={styles.preferences}>
        <Preferences />
      </header>
      <main className={styles.card}>
        <div className={styles.brand}>
          <img src={withBase('/logo.svg')} alt="" width={44} height={44} />
          <h1>Backdesk</h1>
          <p>{t('auth.tagline')}</p>
        </div>
        <SignInForm form={form} />
        <Suspense>{DemoAccounts && <DemoAccounts form={form} />}</Suspense>
      </main>
    </div>
  );
}
