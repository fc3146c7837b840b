import type { ProColumns } from '@ant-design/pro-components';
import type { Timesheet } from '@contract/hours';
import { Grid } from 'antd';
import { columnsFor } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';
import { WeekLink } from '@/widgets/WeekLink';
import type { Decisions } from './useDecisions';
import { WeekSummary } from './WeekSummary';

const column = columnsFor<Timesheet>();

export function useWaitingColumns({ approve, askToReturn }: Decisions): ProColumns<Timesheet>[] {
  const t = useTranslate();
  const text = useHoursText();
  const isPhone = Grid.useBreakpoint().xs;

  function detailsOf({ person, week }: Timesheet): string {
    return isPhone ? text.dates(week) : [person.staffNumber, person.department?.name].filter(Boolean).join(' · ');
  }

  const person = column.custom('person', {
    title: t('hours.person'),
    format: ({ name }, timesheet) => (
      <>
        <TwoLines text={name} details={detailsOf(timesheet)}>
          <WeekLink to={timesheet}>{name}</WeekLink>
        </TwoLines>
        {isPhone && text.hours(timesheet.minutes)}
      </>
    ),
  });
  const actions = column.actions({
    title: t('common.actions'),
    width: isPhone ? 132 : 184,
    actions: [
      {
        key: 'approve',
        label: t('hours.approve'),
        // The next row moves up under the pointer, where a second click would approve it unseen.
        confirm: (timesheet) => ({
          title: t('hours.approve.title'),
          description: <WeekSummary timesheet={timesheet} />,
          okText: t('hours.approve'),
        }),
        onClick: approve,
      },
      { key: 'return', label: t('hours.return'), onClick: askToReturn },
    ],
  });
  if (isPhone) return [person, actions];

  return [
    person,
    column.custom('week', {
      title: t('hours.week.title'),
      format: (week) => <TwoLines text={text.week(week)} details={text.dates(week)} />,
    }),
    column.custom('minutes', { title: t('timesheets.field.minutes'), width: '18%', format: text.hours }),
    actions,
  ];
}
