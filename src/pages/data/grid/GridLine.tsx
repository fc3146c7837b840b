import { type CSSProperties, memo, type ReactElement } from 'react';
import type { LineActions } from './actions';
import { ActiveInLine } from './Cell';
import styles from './grid.module.css';
import { HeaderCells } from './HeaderCells';
import type { Line } from './lines';
import { lineHeight } from './measures';
import { CaptionCell, GapCell } from './NoteCells';
import { RowCells } from './RowCells';

interface GridLineProps {
  line: Line;
  index: number;
  actions: LineActions;
  /** These two only for the line that has the active cell. */
  cell?: number;
  elementId?: string;
}

function cellsOf(line: Line, actions: LineActions): ReactElement {
  switch (line.kind) {
    case 'header':
      return <HeaderCells list={line.list} actions={actions} />;
    case 'row':
      return <RowCells line={line} actions={actions} />;
    case 'caption':
      return <CaptionCell line={line} actions={actions} />;
    case 'gap':
      return <GapCell line={line} />;
  }
}

export const GridLine = memo(function GridLine({ line, index, actions, ...active }: GridLineProps): ReactElement {
  return (
    // biome-ignore lint/a11y: a table can't hold lines with columns of their own, and the grid keeps the focus.
    <div
      role="row"
      aria-level={line.depth + 1}
      aria-rowindex={index + 1}
      data-line={index}
      data-kind={line.kind}
      data-change={line.kind === 'row' ? line.entry.change : undefined}
      className={index === 0 ? styles.topLine : styles.line}
      style={{ top: index * lineHeight, '--depth': line.depth } as CSSProperties}
    >
      <ActiveInLine value={active}>{cellsOf(line, actions)}</ActiveInLine>
    </div>
  );
});
