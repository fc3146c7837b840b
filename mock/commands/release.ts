import { withDatabase } from '../../server/platform/database/open';
import { demoLocation } from '../demo/database';

// The last process to close an embedded database stops it.
void withDatabase(demoLocation(process.env), async () => undefined);
