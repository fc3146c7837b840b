import { useLatest } from 'ahooks';
import { Button } from 'antd';
import {
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { useKitMessages } from '../locale';
import { type Entry, isDirty, isDirtyOrSaving, statusOf } from './entries';
import { Frame } from './Frame';
import { RowStore } from './RowStore';
import type { FrameProps, GridRow, RowSource, SaveCommands, SavedRow } from './types';
import { useView } from './useView';
import { isValid, problemsOf, problemsOfTouched } from './values';

export interface EditableTableHandle {
  /** Whether leaving now would lose something. */
  isDirty(): boolean;
}

export interface EditableTableProps<Row, Values> extends FrameProps<Row, Values> {
  ref?: Ref<EditableTableHandle>;
  /** The saved rows. A new list may come at any time. */
  rows: readonly Row[];
  source: RowSource<Row, Values>;
  mode: 'row' | 'live';
}

/** A table that saves its rows itself: each on request, or each as it changes. */
export function EditableTable<Row extends SavedRow, Values extends object>(
  props: EditableTableProps<Row, Values>,
): ReactElement {
  const { ref, rows, source, mode, summary, ...frameProps } = props;
  const { definition } = props;
  const t = useKitMessages();
  const isLive = mode === 'live';
  const settings = useLatest({ source, definition, isLive });
  const [store] = useState(() => new RowStore(settings, rows));
  const entries = useSyncExternalStore(store.subscribe, store.snapshot);
  const view = useView(entries, definition.columns);
  const { reveal } = view;

  useEffect(() => store.receive(rows), [store, rows]);
  useEffect(() => {
    if (isLive) for (const { key } of store.snapshot().filter(isDirty)) store.saveSoon(key);
  }, [store, isLive]);
  useImperativeHandle(ref, () => ({ isDirty: () => store.snapshot().some(isDirtyOrSaving) }), [store]);

  // Opening or closing a row replaces the element that has the focus.
  const saveCommands = useMemo(
    (): SaveCommands => ({
      open(key) {
        store.open(key);
        reveal(key);
      },
      async save(key) {
        const focused = document.activeElement;
        const isSaved = await store.save(key);
        const hasMovedOn = ![focused, document.body].includes(document.activeElement);
        if (!hasMovedOn && !(isSaved && isLive)) reveal(key);
        return isSaved;
      },
      cancel(key) {
        store.cancel(key);
        reveal(key);
      },
    }),
    [store, reveal, isLive],
  );

  function toGridRow(entry: Entry<Row, Values>): GridRow<Row, Values> {
    const { key, values, base, saved, saveError } = entry;
    const { columns, mayEdit } = definition;
    const isEditable = !saved || mayEdit?.(saved) !== false;
    const problems = entry.isChecked ? problemsOf(columns, values) : problemsOfTouched(columns, values, base);
    const status = statusOf(entry);
    // What was typed stays open even if the row has become read-only.
    const isEditing = status === 'unsaved' || status === 'failed' || (isEditable && (isLive || Boolean(entry.isOpen)));
    return { key, values, saved, saveError, status, isEditing, problems: { ...entry.fieldErrors, ...problems } };
  }

  // In live mode, a row that is about to save itself needs no attention.
  const unsaved = entries
    .filter(isDirty)
    .filter(({ saveError, values }) => !isLive || saveError || !isValid(definition.columns, values));
  const [firstUnsaved] = unsaved;

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of the inputs inside.
    <div
      onCompositionStart={() => store.setComposing(true)}
      onCompositionEnd={() => store.setComposing(false)}
      onBlur={() => store.setComposing(false)}
    >
      <Frame
        {...frameProps}
        view={view}
        rows={view.items.map(toGridRow)}
        commands={store}
        saving={{ commands: saveCommands, isLive }}
        footer={
          <>
            {firstUnsaved && (
              <Button type="link" size="small" onClick={() => reveal(firstUnsaved.key)}>
                {t('editableTable.unsavedRows', { count: unsaved.length })}
              </Button>
            )}
            {summary?.(entries.map(({ values }) => values))}
          </>
        }
      />
    </div>
  );
}
