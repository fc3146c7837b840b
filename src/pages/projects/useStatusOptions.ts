import type { ProjectStatus } from '@contract/choices';
import type { EnumOption } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';

export function useStatusOptions(): Record<ProjectStatus, EnumOption> {
  const t = useTranslate();
  return {
    planned: { label: t('projects.field.status.planned'), color: 'default' },
    active: { label: t('projects.field.status.active'), color: 'blue' },
    onHold: { label: t('projects.field.status.onHold'), color: 'magenta' },
    completed: { label: t('projects.field.status.completed'), color: 'purple' },
  };
}
