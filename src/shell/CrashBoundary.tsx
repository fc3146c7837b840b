import { Button, Flex } from 'antd';
import { Component, type ReactElement, type ReactNode } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './shell.module.css';

const lastReloadKey = 'backdesk.lastReload';
const minMillisecondsBetweenReloads = 10_000;

/** After a release, the files that an open tab knows of are gone. A reload finds the new ones. */
function reloadIfChunkIsMissing(error: Error): void {
  const isMissingChunk = error.name === 'ChunkLoadError' || /failed to load chunk/i.test(error.message);
  const hasJustReloaded = Date.now() - Number(sessionStorage.getItem(lastReloadKey)) < minMillisecondsBetweenReloads;
  if (!isMissingChunk || hasJustReloaded) return;
  sessionStorage.setItem(lastReloadKey, String(Date.now()));
  location.reload();
}

function CrashNotice(): ReactElement {
  const t = useTranslate();
  return (
    <Flex vertical align="center" role="alert" className={styles.crash}>
      <h2>{t('shell.crash.title')}</h2>
      <Button type="primary" onClick={() => location.reload()}>
        {t('shell.crash.reload')}
      </Button>
    </Flex>
  );
}

/** Shows a way out instead of a blank page. */
export class CrashBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override componentDidCatch(error: Error): void {
    reloadIfChunkIsMissing(error);
  }

  override render(): ReactNode {
    return this.state.hasCrashed ? <CrashNotice /> : this.props.children;
  }
}
