import type { Person } from '@contract/people';
import { Access, history, useAccess, useParams } from '@umijs/max';
import { Button } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { isRefused } from '@/services/ApiError';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { PersonActivity } from './PersonActivity';
import { PersonCard } from './PersonCard';
import { PersonDialog } from './PersonDialog';
import { useActivation } from './useActivation';

function PersonActions({ person }: { person: Person }): ReactElement {
  const t = useTranslate();
  const { can, canReadAudit } = useAccess();
  const activation = useActivation();
  const [isEditing, setEditing] = useState(false);

  return (
    <>
      <Access accessible={canReadAudit}>
        <Button onClick={() => history.push(`/admin/audit?recordType=people&recordId=${person.id}`)}>
          {t('common.history')}
        </Button>
      </Access>
      <Access accessible={can(person, 'deactivate')}>
        <ActionButton
          danger
          confirm={activation.confirmDeactivate([person])}
          onClick={() => activation.deactivate([person])}
        >
          {t('people.deactivate')}
        </ActionButton>
      </Access>
      <Access accessible={can(person, 'reactivate')}>
        <ActionButton onClick={() => activation.reactivate(person)}>{t('people.reactivate')}</ActionButton>
      </Access>
      <Access accessible={can(person, 'edit')}>
        <Button type="primary" onClick={() => setEditing(true)}>
          {t('common.edit')}
        </Button>
      </Access>
      {isEditing && <PersonDialog person={person} onClose={() => setEditing(false)} />}
    </>
  );
}

export default function PersonPage(): ReactElement {
  const t = useTranslate();
  const id = Number(useParams().id);
  const person = useApiQuery('GET /people/:id', { params: { id } });

  if (isRefused(person.error)) return <DeadEnd status={404} />;
  return (
    <Page
      backTo="/people"
      title={person.data?.name ?? t('menu.people')}
      actions={person.data && <PersonActions person={person.data} />}
    >
      <Loaded from={person}>{(loaded) => <PersonCard person={loaded} />}</Loaded>
      {person.data && <PersonActivity personId={id} />}
    </Page>
  );
}
