import type { Project } from '@contract/projects';
import { App } from 'antd';
import type { Confirmation } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';

interface Archive {
  confirmArchive(project: Project): Confirmation;
  archive(project: Project): Promise<void>;
  restore(project: Project): Promise<void>;
}

export function useArchive(): Archive {
  const t = useTranslate();
  const { message } = App.useApp();

  return {
    confirmArchive: ({ name, code }) => ({
      title: t('projects.archive.title', { name }),
      description: t('projects.archive.description', { code }),
      okText: t('projects.archive'),
    }),

    async archive({ id, name }) {
      await api('POST /projects/:id/archive', { params: { id } });
      message.success(t('projects.archive.done', { name }));
    },

    async restore({ id, name }) {
      await api('POST /projects/:id/restore', { params: { id } });
      message.success(t('projects.restore.done', { name }));
    },
  };
}
