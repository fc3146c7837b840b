import type { Project } from '@contract/projects';
import { Access, history, useAccess, useParams } from '@umijs/max';
import { Alert, Button } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { isRefused } from '@/services/ApiError';
import { openForm } from '@/services/formNavigation';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { BudgetCard } from './budget';
import { MembersCard } from './MembersCard';
import { ProjectCard } from './ProjectCard';
import { useArchive } from './useArchive';

function ProjectActions({ project }: { project: Project }): ReactElement {
  const t = useTranslate();
  const { can, canReadAudit } = useAccess();
  const { archive, confirmArchive, restore } = useArchive();

  return (
    <>
      <Access accessible={canReadAudit}>
        <Button onClick={() => history.push(`/admin/audit?recordType=projects&recordId=${project.id}`)}>
          {t('common.history')}
        </Button>
      </Access>
      <Access accessible={can(project, 'archive')}>
        <ActionButton confirm={confirmArchive(project)} onClick={() => archive(project)}>
          {t('projects.archive')}
        </ActionButton>
      </Access>
      <Access accessible={can(project, 'restore')}>
        <ActionButton onClick={() => restore(project)}>{t('projects.restore')}</ActionButton>
      </Access>
      <Access accessible={can(project, 'edit')}>
        <Button type="primary" onClick={() => openForm(`/projects/${project.id}/edit`)}>
          {t('common.edit')}
        </Button>
      </Access>
    </>
  );
}

export default function ProjectPage(): ReactElement {
  const t = useTranslate();
  const project = useApiQuery('GET /projects/:id', { params: { id: Number(useParams().id) } });

  if (isRefused(project.error)) return <DeadEnd status={404} />;
  return (
    <Page
      backTo="/projects"
      title={project.data?.name ?? t('menu.projects')}
      description={project.data?.description}
      actions={project.data && <ProjectActions project={project.data} />}
    >
      <Loaded from={project}>
        {(loaded) => (
          <>
            {loaded.archived && <Alert type="info" showIcon title={t('projects.archive.notice')} />}
            <ProjectCard project={loaded} />
            <MembersCard members={loaded.members} />
            <BudgetCard project={loaded} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
