import type { Person } from '@contract/people';
import { useAccess } from '@umijs/max';
import { App, Flex } from 'antd';
import type { Confirmation } from '@/components/ActionButton';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Handover } from './Handover';

interface Activation {
  whyNotDeactivate(person: Person): string | undefined;
  confirmDeactivate(people: Person[]): Confirmation;
  deactivate(people: Person[]): Promise<void>;
  reactivate(person: Person): Promise<void>;
}

const maxNamesShown = 10;

export function useActivation(): Activation {
  const t = useTranslate();
  const me = useMe();
  const { can } = useAccess();
  const { message } = App.useApp();

  return {
    whyNotDeactivate(person) {
      if (can(person, 'deactivate')) return undefined;
      if (person.id === me.id) return t('people.deactivate.notYourself');
      return t(person.active ? 'people.deactivate.outOfScope' : 'people.deactivate.already');
    },

    confirmDeactivate(people) {
      const shown = people.slice(0, maxNamesShown).map(({ name }) => name);
      const names = shown.join(t('common.listSeparator')) + (people.length > shown.length ? '…' : '');
      return {
        title: t('people.deactivate.title', { count: people.length, names }),
        description: (
          <Flex vertical gap="small">
            {t('people.deactivate.description', { count: people.length, names })}
            <Handover personIds={people.map(({ id }) => id)} />
          </Flex>
        ),
        okText: t('people.deactivate'),
      };
    },

    async deactivate(people) {
      const { deactivated } = await api('POST /people/deactivate', { body: { ids: people.map(({ id }) => id) } });
      message.success(t('people.deactivate.done', { count: deactivated }));
    },

    async reactivate({ id, name }) {
      await api('POST /people/:id/reactivate', { params: { id } });
      message.success(t('people.reactivate.done', { name }));
    },
  };
}
