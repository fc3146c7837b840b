import type { ProjectStatus } from '@contract/choices';
import type { EnumOption } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';

export function useStatusOptions(): Record<ProjectStatus, EnumOption> {
  const t = useTranslate();
  return {
    planned: { label: t('projects.field.status.planned'), status: 'default' },
    active: { label: t('projects.field.status.active'), status: 'success' },
    onHold: { label: t('projects.field.status.onHold'), status: 'warning' },
    completed: { label: t('projects.field.status.completed'), status: 'default' },
  };
}
