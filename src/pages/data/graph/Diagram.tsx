import { ExpandOutlined, ZoomInOutlined, ZoomOutOutlined } from '@ant-design/icons';
import { Button, Space } from 'antd';
import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { type ReactZoomPanPinchContentRef, TransformComponent, TransformWrapper } from 'react-zoom-pan-pinch';
import { useTranslate } from '@/locales/useTranslate';
import { type Drawing, linkLabel } from './draw';
import styles from './graph.module.css';
import { TableCard } from './TableCard';

interface DiagramProps {
  drawing: Drawing;
  currentId: string;
  onOpenTable(id: string): void;
}

const margin = 16;

/** A diagram that would have to be smaller to fit opens on the current table instead. */
const smallestReadable = 0.35;

function fittingScale(view: ReactZoomPanPinchContentRef | null, { viewBox }: SVGSVGElement): number {
  const frame = view?.instance.wrapperComponent;
  if (!frame) return 1;
  const { width, height } = viewBox.baseVal;
  return Math.min(1, (frame.clientWidth - margin) / width, (frame.clientHeight - margin) / height);
}

function showAll(view: ReactZoomPanPinchContentRef | null, svg: SVGSVGElement): void {
  void view?.centerView(fittingScale(view, svg), 0);
}

export function Diagram({ drawing: { svg, tables, links }, currentId, onOpenTable }: DiagramProps): ReactElement {
  const t = useTranslate();
  const view = useRef<ReactZoomPanPinchContentRef>(null);
  const sheet = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => sheet.current?.replaceChildren(svg), [svg]);
  useEffect(() => {
    const current = svg.querySelector<HTMLElement>('[data-current=true]');
    const isReadable = fittingScale(view.current, svg) >= smallestReadable;
    if (isReadable || !current) showAll(view.current, svg);
    else void view.current?.zoomToElement(current, 2 * smallestReadable, 0);
  }, [svg]);

  function reveal(card: HTMLElement): void {
    void view.current?.zoomToElement(card, 1, 0);
  }

  const tools = [
    { label: t('dataRow.graph.zoomIn'), Icon: ZoomInOutlined, use: () => view.current?.zoomIn(0.25, 0) },
    { label: t('dataRow.graph.zoomOut'), Icon: ZoomOutOutlined, use: () => view.current?.zoomOut(0.25, 0) },
    { label: t('dataRow.graph.fit'), Icon: ExpandOutlined, use: () => showAll(view.current, svg) },
  ];
  return (
    <div className={styles.diagram}>
      <Space.Compact className={styles.tools}>
        {tools.map(({ label, Icon, use }) => (
          <Button key={label} title={label} aria-label={label} icon={<Icon aria-hidden />} onClick={use} />
        ))}
      </Space.Compact>
      <TransformWrapper ref={view} minScale={0.01} maxScale={3} limitToBounds={false} doubleClick={{ disabled: true }}>
        <TransformComponent wrapperClass={styles.frame}>
          <div ref={sheet} className={styles.sheet} />
        </TransformComponent>
      </TransformWrapper>
      {tables.map(({ table, slot }) =>
        createPortal(
          <TableCard
            table={table}
            isCurrent={table.id === currentId}
            onOpen={() => onOpenTable(table.id)}
            onKeyboardFocus={reveal}
          />,
          slot,
          table.id,
        ),
      )}
      {links.map(({ link, slot }) =>
        createPortal(<span className={styles.link}>{linkLabel(link)}</span>, slot, link.id),
      )}
    </div>
  );
}
