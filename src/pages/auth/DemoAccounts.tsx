import { type DemoInfo, demoPath } from '@contract/demo';
import { useRequest } from 'ahooks';
import { Alert, Button, Divider, Flex, type FormInstance } from 'antd';
import type { ReactElement } from 'react';
import { useLogin } from '@/hooks/useLogin';
import { useTranslate } from '@/locales/useTranslate';
import { request } from '@/services/client';
import { formatMobile } from '@/widgets/formatMobile';
import type { Credentials } from '@/widgets/SignInForm';

/** In development only: the demo company's accounts, and the code that would have been sent. */
export default function DemoAccounts({ form }: { form: FormInstance<Credentials> }): ReactElement | null {
  const t = useTranslate();
  const { sent } = useLogin();
  // It fails when `max dev` talks to a real server, which has no demo to show.
  const { data } = useRequest(() => request<DemoInfo>(demoPath), { refreshDeps: [sent], onError: () => undefined });
  if (!data) return null;

  const digits = sent?.mobile.normalize('NFKC').replace(/\D/g, '');
  const [, code] = Object.entries(data.codes).find(([mobile]) => digits && mobile.endsWith(digits)) ?? [];
  return (
    <Flex vertical gap={4}>
      <Divider plain size="middle">
        {t('auth.demo.accounts')}
      </Divider>
      {code && (
        <Alert
          type="info"
          title={t('auth.demo.code', { code })}
          action={
            <Button size="small" onClick={() => form.setFields([{ name: 'code', value: code, errors: [] }])}>
              {t('auth.demo.fillIn')}
            </Button>
          }
        />
      )}
      {data.accounts.map(({ role, mobile }) => (
        <Button key={role} type="text" onClick={() => form.setFields([{ name: 'mobile', value: mobile, errors: [] }])}>
          <Flex flex={1} justify="space-between">
            <span>{t(`roles.builtIn.${role}`)}</span> <span>{formatMobile(`+86${mobile}`)}</span>
          </Flex>
        </Button>
      ))}
    </Flex>
  );
}
