import { Card } from 'antd';
import type { ReactElement } from 'react';
import { Ellipsis } from '.';
import styles from './demo.module.css';

export default function Demo(): ReactElement {
  return (
    <Card size="small" className={styles.narrow}>
      <Ellipsis>Accountant</Ellipsis>
      <Ellipsis>Senior manager of supplier relations, Asia and the Pacific</Ellipsis>
    </Card>
  );
}
