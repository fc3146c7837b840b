import type { ImportPreview, ProjectChoice } from '@contract/imports';
import { Checkbox, Flex, Pagination } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { ProjectSelect } from '@/widgets/ProjectSelect';
import shared from '../imports.module.css';
import type { Draft } from '../useDraft';
import styles from './preview.module.css';

const pageSize = 8;

interface UnknownProjectsProps {
  projects: ImportPreview['unknownProjects'];
  draft: Draft;
}

export function UnknownProjects({ projects, draft: { options, change } }: UnknownProjectsProps): ReactElement {
  const t = useTranslate();
  const [wantedPage, setPage] = useState(1);
  const page = Math.min(wantedPage, Math.ceil(projects.length / pageSize));
  const choices = new Map(options.projects?.map(({ name, to }) => [name, to]));
  const leftToCreate = projects
    .filter(({ name, canCreate }) => canCreate && !choices.has(name))
    .map(({ name }) => name);
  const canCreateSeveral = projects.filter(({ canCreate }) => canCreate).length > 1;

  function choose(names: string[], target: ProjectChoice['to'] | null): void {
    const chosen = projects.flatMap(({ name }) => {
      const to = names.includes(name) ? target : choices.get(name);
      return to ? { name, to } : [];
    });
    change({ ...options, projects: chosen });
  }

  return (
    <div className={styles.projects}>
      <Flex wrap align="center" justify="space-between" gap="small">
        <div>
          <h3>{t('imports.projects', { count: projects.length })}</h3>
          <p className={shared.hint}>{t('imports.projects.hint')}</p>
        </div>
        {canCreateSeveral && (
          <ActionButton
            disabledReason={leftToCreate.length === 0 ? t('imports.projects.noneLeft') : undefined}
            onClick={() => choose(leftToCreate, 'create')}
          >
            {t('imports.projects.createAll')}
          </ActionButton>
        )}
      </Flex>
      <ul className={styles.projectList}>
        {projects.slice((page - 1) * pageSize, page * pageSize).map(({ name, rows, canCreate }) => {
          const label = name || t('imports.projects.unnamed');
          const choice = choices.get(name);
          return (
            <li key={name} className={styles.project}>
              <div>
                {label} <span className={shared.hint}>· {t('imports.projects.rows', { count: rows })}</span>
              </div>
              <ProjectSelect
                aria-label={t('imports.projects.chooseFor', { name: label })}
                placeholder={t(choice === 'create' ? 'imports.projects.new' : 'imports.projects.choose')}
                value={choice === 'create' ? null : choice}
                onChange={(id) => choose([name], id)}
              />
              {canCreate && (
                <Checkbox
                  aria-label={t('imports.projects.createNamed', { name: label })}
                  checked={choice === 'create'}
                  onChange={({ target }) => choose([name], target.checked ? 'create' : null)}
                >
                  {t('imports.projects.create')}
                </Checkbox>
              )}
            </li>
          );
        })}
      </ul>
      <Pagination
        hideOnSinglePage
        size="small"
        align="end"
        showSizeChanger={false}
        current={page}
        pageSize={pageSize}
        total={projects.length}
        onChange={setPage}
      />
    </div>
  );
}
