import { approvalTypes } from '@contract/choices';
import { useAccess } from '@umijs/max';
import { Tabs } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useInbox } from '@/hooks/useInbox';
import { useTranslate } from '@/locales/useTranslate';
import { WaitingCount } from '@/widgets/WaitingCount';

/** The tab of the steps that wait for nobody. */
export const stuck = 'stuck';

const all = 'all';

interface InboxTabsProps {
  /** None for every type at once. */
  active: string | undefined;
  onChange(tab: string | undefined): void;
}

export function InboxTabs({ active = all, onChange }: InboxTabsProps): ReactElement {
  const t = useTranslate();
  const { canReassign } = useAccess();
  const inbox = useInbox(1).data;
  const stuckCount = useApiQuery('GET /approvals/stuck', { query: { pageSize: 1 } }, { enabled: canReassign }).data
    ?.total;

  const tabs = [
    { key: all, text: t('inbox.all'), count: inbox?.total },
    ...approvalTypes.map((key) => ({ key, text: t(`approvals.type.${key}`), count: inbox?.counts[key] })),
    ...(canReassign ? [{ key: stuck, text: t('inbox.stuck'), count: stuckCount }] : []),
  ];
  const items = tabs.map(({ key, text, count }) => ({
    key,
    label: (
      <>
        {text}
        <WaitingCount count={count} />
      </>
    ),
  }));
  return <Tabs items={items} activeKey={active} onChange={(key) => onChange(key === all ? undefined : key)} />;
}
