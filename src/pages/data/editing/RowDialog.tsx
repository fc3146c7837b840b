import type { DataRow, DataTable } from '@contract/data';
import { useRequest } from 'ahooks';
import { Modal, Spin } from 'antd';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { rowName } from '../row/names';
import { readWholeRow } from '../row/requests';
import type { OpenSource } from '../source';
import { RowForm } from './RowForm';

interface RowDialogProps {
  source: OpenSource;
  table: DataTable;
  /** Without one, the dialog creates. Its values may be cut. */
  row?: DataRow;
  /** Edits only this property. */
  column?: string;
  onClose(): void;
}

function CutRowDialog(props: RowDialogProps & { row: DataRow }): ReactElement {
  const { data, error, loading, refresh } = useRequest(() => readWholeRow(props.source, props), {
    onError: () => undefined,
  });
  if (data) return <RowForm {...props} row={data} />;
  if (loading || !error) return <Spin fullscreen delay={300} />;
  return (
    <Modal open centered title={rowName(props)} footer={null} onCancel={props.onClose}>
      <LoadFailure error={error} onRetry={refresh} />
    </Modal>
  );
}

/** Creates or edits a row. It is open for as long as it is rendered. */
export function RowDialog({ row, ...props }: RowDialogProps): ReactElement {
  return row && Object.keys(row.cut).length > 0 ? (
    <CutRowDialog {...props} row={row} />
  ) : (
    <RowForm {...props} row={row} />
  );
}
