import { Access, Link, useAccess } from '@umijs/max';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { ListCard, ListCards, rowsPerCard } from '@/widgets/summaries/ListCard';
import { PaymentRows } from '@/widgets/summaries/PaymentRows';
import { RecordRow, RecordRows } from '@/widgets/summaries/RecordRows';
import { WeekRows } from '@/widgets/summaries/WeekRows';
import { TwoLines } from '@/widgets/TwoLines';

interface Props {
  personId: number;
}

function ProjectsCard({ personId }: Props): ReactElement {
  const t = useTranslate();
  const projects = useApiQuery('GET /projects', { query: { personId, archived: 'false', pageSize: rowsPerCard } });
  return (
    <ListCard
      title={t('personPage.projects')}
      from={projects}
      listPath={`/projects?personId=${personId}`}
      emptyText={t('personPage.projects.empty')}
    >
      {(items) => (
        <RecordRows>
          {items.map(({ id, name, code, status, owner }) => (
            <RecordRow
              key={id}
              figure={owner.id === personId ? t('projects.field.owner') : undefined}
              status={t(`projects.field.status.${status}`)}
            >
              <TwoLines text={name} details={code}>
                <Link to={`/projects/${id}`}>{name}</Link>
              </TwoLines>
            </RecordRow>
          ))}
        </RecordRows>
      )}
    </ListCard>
  );
}

function HoursCard({ personId }: Props): ReactElement {
  const t = useTranslate();
  const weeks = useApiQuery('GET /hours/:personId/weeks', { params: { personId } });
  return (
    <ListCard title={t('personPage.hours')} from={weeks} emptyText={t('personPage.hours.empty')}>
      {(timesheets) => <WeekRows timesheets={timesheets} />}
    </ListCard>
  );
}

function RequestsCard({ personId }: Props): ReactElement {
  const t = useTranslate();
  const requests = useApiQuery('GET /payments', { query: { requesterId: personId, pageSize: rowsPerCard } });
  return (
    <ListCard
      title={t('personPage.requests')}
      from={requests}
      listPath={`/payments?view=all&requesterId=${personId}`}
      emptyText={t('personPage.requests.empty')}
    >
      {(payments) => <PaymentRows payments={payments} />}
    </ListCard>
  );
}

/** A person's projects, hours and requests. The server narrows each list to what the reader may see. */
export function PersonActivity({ personId }: Props): ReactElement {
  const { canReadProjects, canReadHours, canReadPayments } = useAccess();
  return (
    <ListCards>
      <Access accessible={canReadProjects}>
        <ProjectsCard personId={personId} />
      </Access>
      <Access accessible={canReadHours}>
        <HoursCard personId={personId} />
      </Access>
      <Access accessible={canReadPayments}>
        <RequestsCard personId={personId} />
      </Access>
    </ListCards>
  );
}
