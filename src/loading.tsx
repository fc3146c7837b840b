import { Flex, Spin } from 'antd';
import type { ReactElement } from 'react';
import styles from './loading.module.css';

/** Shown while the session, or a page's code, is on its way. */
export default function Loading(): ReactElement {
  return (
    <Flex justify="center" align="center" className={styles.loading}>
      <Spin delay={300} size="large" />
    </Flex>
  );
}
