import { allBands, bandCount, bandLabel } from '@contract/heatmap/bands';
import { Slider } from 'antd';
import { memo, type PointerEvent, type ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './BandScale.module.css';
import type { ChangeView, View } from './view';

interface BandScaleProps extends Pick<View, 'from' | 'to'> {
  limits: readonly number[];
  onChange: ChangeView;
  onHighlight: (band: number | undefined) => void;
}

function bandUnder({ clientX, currentTarget }: PointerEvent): number | undefined {
  // Both are measured from the viewport, so scrolling can't set them apart.
  const { left, width } = currentTarget.getBoundingClientRect();
  return allBands[Math.floor(((clientX - left) / width) * bandCount)];
}

/** The slider, whose handles stand between bands, and the legend under it. */
export const BandScale = memo(function BandScale(props: BandScaleProps): ReactElement {
  const { from, to, limits, onChange, onHighlight } = props;
  const t = useTranslate();
  const isShown = (band: number): boolean => band >= from && band < to;
  const isAlone = (band: number): boolean => from === band && to === band + 1;

  function describeHandle(position: number): string {
    if (position === bandCount) return t('heatmap.range.unlimited');
    return t('heatmap.range.hours', { hours: limits[position - 1] ?? 0 });
  }

  return (
    <div
      className={styles.scale}
      onPointerMove={(event) => onHighlight(event.buttons ? undefined : bandUnder(event))}
      onPointerDown={() => onHighlight(undefined)}
      onPointerLeave={() => onHighlight(undefined)}
    >
      <div className={styles.gradient}>
        {allBands.map((band) => (
          <span key={band} data-band={band} data-shown={isShown(band)} />
        ))}
      </div>
      <Slider
        range
        className={styles.slider}
        classNames={{ rail: styles.clear, track: styles.clear, handle: styles.handle }}
        max={bandCount}
        value={[from, to]}
        tooltip={{ open: false }}
        ariaLabelForHandle={[t('heatmap.range.from'), t('heatmap.range.to')]}
        ariaValueTextFormatterForHandle={describeHandle}
        onChange={([first = from, end = to]) => first < end && onChange({ from: first, to: end })}
      />
      <fieldset className={styles.legend} aria-label={t('heatmap.legend')}>
        {allBands.map((band) => (
          <button
            key={band}
            type="button"
            aria-pressed={isAlone(band)}
            data-shown={isShown(band)}
            onClick={() => onChange(isAlone(band) ? { from: 0, to: bandCount } : { from: band, to: band + 1 })}
            onFocus={({ target }) => target.matches(':focus-visible') && onHighlight(band)}
            onBlur={() => onHighlight(undefined)}
          >
            {bandLabel(band, limits)}
          </button>
        ))}
      </fieldset>
    </div>
  );
});
