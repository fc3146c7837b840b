import type { Consequences } from '@contract/data';
import { useMemoizedFn } from 'ahooks';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { useAction } from '@/components/ActionButton';
import { useConfirmation } from '@/components/ActionButton/useConfirmation';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { rowName } from '../row/names';
import { paramsOf } from '../row/requests';
import type { OpenSource, RowAt } from '../source';
import styles from './editing.module.css';

function EffectList({ effects, isComplete }: Consequences): ReactElement {
  const t = useTranslate();
  return (
    <>
      {effects.length === 0 && isComplete && t('dataRow.delete.alone')}
      <ul className={styles.effects}>
        {effects.map(({ link: { id, from, onDelete }, rows }) => (
          <li key={id}>
            {t(`dataRow.delete.effect.${onDelete}`, { rows, table: from.table, columns: from.columns.join(', ') })}
          </li>
        ))}
      </ul>
      {!isComplete && t('dataRow.delete.incomplete')}
    </>
  );
}

/** Deletes a row, after saying what goes with it. If other rows are in the way, it names those instead. */
export function useDeleteRow(source: OpenSource): (at: RowAt) => void {
  const t = useTranslate();
  const { message, modal } = App.useApp();
  const confirm = useConfirmation(true);
  const { isRunning, run } = useAction();

  async function remove(at: RowAt): Promise<void> {
    const { key, version } = at.row;
    const name = rowName(at);
    const params = paramsOf(source, at.table);
    const found = await api('GET /sources/:source/tables/:table/row/consequences', { params, query: { key } });
    const obstacles = found.effects.filter(({ link }) => link.onDelete === 'block');
    if (obstacles.length > 0) {
      const content = <EffectList {...found} effects={obstacles} />;
      modal.warning({ title: t('dataRow.delete.blocked', { name }), content });
      return;
    }
    const title = t('dataRow.delete.title', { name });
    if (!(await confirm({ title, description: <EffectList {...found} />, okText: t('common.delete') }))) return;
    await api('DELETE /sources/:source/tables/:table/row', { params, query: { key, version } });
    message.success(t('dataRow.deleted', { name }));
  }

  return useMemoizedFn((at: RowAt): void => {
    if (!isRunning) void run(() => remove(at));
  });
}
