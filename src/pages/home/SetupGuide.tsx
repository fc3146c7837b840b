import { CheckOutlined } from '@ant-design/icons';
import { ProCard } from '@ant-design/pro-components';
import type { Setup } from '@contract/setup';
import { history, Link, useAccess } from '@umijs/max';
import { useLocalStorageState } from 'ahooks';
import { Alert, Button, Flex, Typography } from 'antd';
import { type ReactElement, useId } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ownKey } from '@/services/basePath';
import { SmsTest } from '@/widgets/SmsTest';
import styles from './SetupGuide.module.css';

const steps = ['settings', 'sms', 'people', 'project'] as const;

const pages = {
  settings: { path: '/admin/settings', access: 'canManageSettings' },
  people: { path: '/people/import', access: 'canWritePeople' },
  project: { path: '/projects/new', access: 'canCreateProjects' },
} as const;

function PageStep({ step, isNext }: { step: keyof typeof pages; isNext: boolean }): ReactElement {
  const t = useTranslate();
  const { path, access } = pages[step];
  const isAllowed = useAccess()[access];
  return (
    <Flex vertical gap="small" align="flex-start">
      <Typography.Text type="secondary">{t(`setup.${step}.description`)}</Typography.Text>
      {isAllowed && (
        <Button type={isNext ? 'primary' : 'default'} onClick={() => history.push(path)}>
          {t(`setup.${step}.action`)}
        </Button>
      )}
    </Flex>
  );
}

function Steps({ done, sender }: Setup): ReactElement {
  const t = useTranslate();
  const next = steps.find((step) => step !== 'sms' && !done[step]);
  return (
    <ol className={styles.steps}>
      {steps.map((step, index) => (
        <li key={step}>
          <span className={styles.mark} data-done={done[step]}>
            {done[step] ? <CheckOutlined aria-label={t('setup.done')} /> : index + 1}
          </span>
          <h3>{t(`setup.${step}.title`)}</h3>
          {step === 'sms' ? <SmsTest sender={sender} /> : <PageStep step={step} isNext={step === next} />}
        </li>
      ))}
    </ol>
  );
}

/** Leads an administrator through a new installation, until every step is done or they hide it. */
export function SetupGuide(): ReactElement | null {
  const t = useTranslate();
  const titleId = useId();
  const { id, company } = useMe();
  const [isHidden, setHidden] = useLocalStorageState<boolean>(ownKey(`backdesk.setupHidden.${id}`));
  const { data } = useApiQuery('GET /setup');
  const doneCount = steps.filter((step) => data?.done[step]).length;
  if (!data || data.isDemo || isHidden || doneCount === steps.length) return null;

  return (
    <ProCard
      headerBordered
      role="region"
      aria-labelledby={titleId}
      className={styles.guide}
      title={<h2 id={titleId}>{t('setup.title')}</h2>}
      extra={
        <Flex align="center" gap="small">
          <Typography.Text type="secondary">
            {t('setup.progress', { done: doneCount, all: steps.length })}
          </Typography.Text>
          <Button type="text" onClick={() => setHidden(true)}>
            {t('setup.hide')}
          </Button>
        </Flex>
      }
    >
      <Steps {...data} />
      {!company.strictControls && (
        <Alert
          showIcon
          role="note"
          type="info"
          className={styles.advice}
          title={t('setup.strict.title')}
          description={
            <>
              {t('setup.strict.description')} <Link to="/admin/settings">{t('setup.strict.action')}</Link>
            </>
          }
        />
      )}
    </ProCard>
  );
}
