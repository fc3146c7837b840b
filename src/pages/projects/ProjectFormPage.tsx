import type { ProjectDetail } from '@contract/projects';
import { Navigate, useAccess, useParams } from '@umijs/max';
import { type ReactElement, useState } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { isRefused } from '@/services/ApiError';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { ProjectForm } from './ProjectForm';

function NewProjectPage(): ReactElement {
  const t = useTranslate();
  const proposal = useApiQuery('GET /projects/code-proposal');
  return (
    <Page backTo="/projects" title={t('projects.add')}>
      <Loaded from={proposal}>{({ code }) => <ProjectForm proposedCode={code} />}</Loaded>
    </Page>
  );
}

function FormIfEditable({ project }: { project: ProjectDetail }): ReactElement {
  const { can } = useAccess();
  // Checked only once, so that the form and its typed values stay if the project is archived meanwhile.
  const [isEditable] = useState(can(project, 'edit'));
  if (isEditable) return <ProjectForm project={project} />;
  return project.archived ? <Navigate replace to={`/projects/${project.id}`} /> : <DeadEnd status={403} />;
}

function EditProjectPage({ id }: { id: number }): ReactElement {
  const t = useTranslate();
  const project = useApiQuery('GET /projects/:id', { params: { id } }, { fresh: true });

  if (isRefused(project.error)) return <DeadEnd status={404} />;
  return (
    <Page
      backTo={`/projects/${id}`}
      title={project.data ? t('projects.edit', { name: project.data.name }) : t('menu.projects')}
    >
      <Loaded from={project}>{(loaded) => <FormIfEditable project={loaded} />}</Loaded>
    </Page>
  );
}

export default function ProjectFormPage(): ReactElement {
  const { id } = useParams();
  return id ? <EditProjectPage id={Number(id)} /> : <NewProjectPage />;
}
