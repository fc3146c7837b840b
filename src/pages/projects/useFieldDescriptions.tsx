import type { PersonSummary } from '@contract/people';
import type { ProjectFields } from '@contract/projects';
import { useTranslate } from '@/locales/useTranslate';
import { PeopleNames } from '@/widgets/PeopleSelect';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import { BudgetSummary } from './budget';

export function useFieldDescriptions(knownPeople: PersonSummary[]): FieldDescriptions<ProjectFields> {
  const t = useTranslate();
  return {
    name: { label: t('projects.field.name') },
    code: { label: t('projects.field.code') },
    description: { label: t('projects.field.description') },
    status: { label: t('projects.field.status'), format: (status) => t(`projects.field.status.${status}`) },
    startsOn: { label: t('projects.field.startsOn') },
    endsOn: { label: t('projects.field.endsOn') },
    ownerId: { label: t('projects.field.owner'), format: (id) => <PeopleNames ids={[id]} knownRows={knownPeople} /> },
    memberIds: {
      label: t('projects.field.members'),
      format: (ids) => <PeopleNames ids={ids} knownRows={knownPeople} />,
    },
    lines: { label: t('projects.budget'), format: (lines) => <BudgetSummary lines={lines} /> },
  };
}
