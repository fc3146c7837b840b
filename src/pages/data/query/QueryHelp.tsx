import { Drawer } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { examples } from './examples';
import styles from './query.module.css';

const topics = Object.keys(examples) as (keyof typeof examples)[];

export function QueryHelp({ isOpen, onClose }: { isOpen: boolean; onClose(): void }): ReactElement {
  const t = useTranslate();
  return (
    <Drawer open={isOpen} onClose={onClose} title={t('data.help')} size={480} mask={false}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has nothing else to scroll it by. */}
      <div className={styles.help} tabIndex={0}>
        {topics.map((topic) => (
          <section key={topic}>
            <h2>{t(`data.help.${topic}`)}</h2>
            <pre className={styles.code}>{examples[topic].join('\n')}</pre>
            <p>{t(`data.help.${topic}.note`)}</p>
          </section>
        ))}
        <section>
          <h2>{t('data.help.keys')}</h2>
          <p>{t('data.help.keys.query')}</p>
          <p>{t('data.help.keys.grid')}</p>
        </section>
      </div>
    </Drawer>
  );
}
