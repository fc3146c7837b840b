import { onFirstUse } from './onFirstUse';

/** The card around a ProTable, which brings tabs and statistics. The kit's tables have none. */
export default onFirstUse(() => import('@ant-design/pro-components/es/card/ProCard'));
