import { keepPreviousData } from '@tanstack/react-query';
import { Access, useAccess } from '@umijs/max';
import { Alert } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { ImportButton } from '@/widgets/ImportButton';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { ExportHoursButton } from './ExportHoursButton';
import { MissingWeeks } from './week/MissingWeeks';
import { UnsavedNotice } from './week/UnsavedNotice';
import { useSheets } from './week/useSheets';
import { useWeekAddress } from './week/useWeekAddress';
import { WeekActions } from './week/WeekActions';
import { WeekApproval } from './week/WeekApproval';
import { WeekEditor } from './week/WeekEditor';
import { WeekNavigator } from './week/WeekNavigator';
import styles from './week/week.module.css';

export default function HoursPage(): ReactElement {
  const t = useTranslate();
  const { canWriteHours } = useAccess();
  const address = useWeekAddress();
  const params = { personId: address.personId, day: address.week.start };
  const week = useApiQuery(
    'GET /hours/:personId/weeks/:day',
    { params },
    { fresh: true, placeholderData: keepPreviousData },
  );
  const { sheets, current } = useSheets(week.data);
  const isLoading = week.isPending || week.isPlaceholderData;
  const colleague = address.isMine ? undefined : current?.saved.person;

  return (
    <Page
      title={colleague ? t('hours.title.of', { name: colleague.name }) : t('menu.hours')}
      description={colleague && [colleague.staffNumber, colleague.department?.name].filter(Boolean).join(' · ')}
      backTo={address.isMine ? undefined : '/hours'}
      actions={
        <>
          {address.isMine && canWriteHours && <ImportButton kind="hours" />}
          {address.isMine && <ExportHoursButton address={address} />}
        </>
      }
    >
      {address.invalidDay && (
        <Alert showIcon type="warning" title={t('hours.noSuchDay', { day: address.invalidDay })} />
      )}
      {sheets.map((sheet) => sheet !== current && <UnsavedNotice key={sheet.key} sheet={sheet} />)}
      <div className={styles.card}>
        <div className={styles.bar}>
          <WeekNavigator address={address} />
          {/* The last week stays in view while the next one loads, but can't be mistaken for it. */}
          <div inert={isLoading}>{current && <WeekActions key={current.key} sheet={current} />}</div>
        </div>
        <div className={styles.editor} inert={isLoading}>
          <Loaded from={{ data: current, error: week.error, refetch: week.refetch }}>
            {(sheet) => <WeekEditor key={sheet.key} sheet={sheet} today={address.today} />}
          </Loaded>
        </div>
      </div>
      {current && !isLoading && <WeekApproval key={current.key} sheet={current} />}
      <Access accessible={address.isMine && canWriteHours}>
        <MissingWeeks />
      </Access>
    </Page>
  );
}
