import { Button, Checkbox, Flex, Modal } from 'antd';
import { type ReactElement, useState } from 'react';
import { LoadFailure } from '../LoadFailure';
import { useKitMessages } from '../locale';
import { SearchInput } from '../SearchInput';
import { DialogSearch } from './DialogSearch';
import { DialogTable } from './DialogTable';
import styles from './TableSelect.module.css';
import type { DialogOptions, PickerProps, RowKey } from './types';
import { usePagedList } from './usePagedList';

interface PickerDialogProps<Row, Key extends RowKey>
  extends DialogOptions,
    Pick<PickerProps<Row, Key>, 'source' | 'choice'> {
  onClose: () => void;
}

/** Edits a draft of the value, and calls `onChange` only on OK. */
export function PickerDialog<Row, Key extends RowKey>(props: PickerDialogProps<Row, Key>): ReactElement {
  const { title, searchPlaceholder, filters, source, choice, onClose } = props;
  const t = useKitMessages();
  const [draft, setDraft] = useState(choice.keys);
  const [q, setQ] = useState('');
  // Fixed when the review starts, so that a row that is unticked stays in sight and can be ticked again.
  const [reviewed, setReviewed] = useState<Row[]>();
  const list = usePagedList(source, q, reviewed);

  function changeDraft(keys: Key[]): void {
    choice.remember(list.items);
    setDraft(keys);
  }

  function confirm(): void {
    choice.change(draft);
    onClose();
  }

  return (
    <Modal open centered title={title} width={720} mask={{ closable: false }} onOk={confirm} onCancel={onClose}>
      <Flex vertical gap="small">
        <DialogSearch disabled={reviewed !== undefined}>
          <SearchInput placeholder={searchPlaceholder ?? t('tableSelect.search')} value={q} onSearch={setQ} />
          {filters}
        </DialogSearch>
        <Flex align="center" gap="middle" className={styles.bar}>
          <span role="status">{t('tableSelect.selected', { count: draft.length })}</span>
          <Checkbox
            checked={reviewed !== undefined}
            onChange={({ target }) => setReviewed(target.checked ? choice.rowsOf(draft) : undefined)}
          >
            {t('tableSelect.onlySelected')}
          </Checkbox>
          <Button type="link" size="small" onClick={() => setDraft([])}>
            {t('tableSelect.clear')}
          </Button>
        </Flex>
        {list.error && <LoadFailure error={list.error} onRetry={list.retry} />}
        <DialogTable source={source} choice={choice} list={list} draft={draft} onChange={changeDraft} />
      </Flex>
    </Modal>
  );
}
