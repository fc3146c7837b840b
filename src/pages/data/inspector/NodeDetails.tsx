import { CopyOutlined, DownloadOutlined, EditOutlined, LoginOutlined } from '@ant-design/icons';
import { App, Button, Flex, Typography } from 'antd';
import copy from 'copy-to-clipboard';
import { type ReactElement, useMemo } from 'react';
import { useAction } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { cutLength } from '../row/names';
import { downloadValue } from '../row/requests';
import type { OpenSource, RowAt } from '../source';
import styles from './inspector.module.css';
import type { TreeNode } from './nodes';

interface NodeDetailsProps {
  source: OpenSource;
  node: TreeNode;
  /** Missing for the subject itself. */
  onFollow: (() => void) | undefined;
  onEdit(at: RowAt, column?: string): void;
}

/** The selected line's value in full, and what can be done with it. */
export function NodeDetails({ source, node, onFollow, onEdit }: NodeDetailsProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const download = useAction();
  const text = useMemo(() => node.text?.(), [node]);
  const { at } = node;
  const column = at?.table.columns.find(({ name }) => name === node.column);
  const isBytes = column?.category === 'binary' && !column.isArray;
  const length = at && column && cutLength(at.row, column.name);
  const cutColumns = at && !column ? Object.keys(at.row.cut) : [];

  async function copyText(): Promise<void> {
    if (await copy(text ?? '')) message.success(t('dataRow.copied'));
    else message.error(t('dataRow.copyFailed'));
  }

  return (
    <section aria-label={t('dataRow.selection')} className={styles.details}>
      <Flex wrap gap="small" align="center">
        <strong className={styles.name}>{node.label}</strong>
        {at && onFollow && (
          <Button size="small" icon={<LoginOutlined aria-hidden />} onClick={onFollow}>
            {t('dataRow.inspect')}
          </Button>
        )}
        {text && (
          <Button size="small" icon={<CopyOutlined aria-hidden />} onClick={copyText}>
            {t('common.copy')}
          </Button>
        )}
        {at && column && text !== undefined && (isBytes || length) && (
          <Button
            size="small"
            icon={<DownloadOutlined aria-hidden />}
            loading={download.isRunning}
            onClick={() => download.run(() => downloadValue(source, at, column.name))}
          >
            {t('dataRow.download')}
          </Button>
        )}
        {at?.table.can.includes('edit') && !column?.isGenerated && (
          <Button size="small" icon={<EditOutlined aria-hidden />} onClick={() => onEdit(at, column?.name)}>
            {t('common.edit')}
          </Button>
        )}
      </Flex>
      {length && (
        <Typography.Text type="secondary">
          {t(isBytes ? 'dataRow.cut.bytes' : 'dataRow.cut.characters', { length })}
        </Typography.Text>
      )}
      {cutColumns.length > 0 && (
        <Typography.Text type="secondary">
          {t('dataRow.cut.columns', { columns: cutColumns.join(', ') })}
        </Typography.Text>
      )}
      <textarea
        readOnly
        aria-label={t('dataRow.value')}
        className={styles.text}
        placeholder={text === '' ? t('dataRow.emptyValue') : node.preview}
        value={text ?? ''}
      />
    </section>
  );
}
