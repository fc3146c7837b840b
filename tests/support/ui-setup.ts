import '@testing-library/jest-dom';
import './ui-browser';
import { format } from 'node:util';
import { cleanup, configure } from '@testing-library/react';

// Only a failing test waits this long; the default second is too short for a table on a busy machine.
configure({ asyncUtilTimeout: 15_000 });

// Collected rather than thrown, because React and antd would catch the error.
const complaints: string[] = [];
for (const level of ['error', 'warn'] as const) {
  console[level] = (...parts) => complaints.push(`console.${level}: ${format(...parts)}`);
}

afterEach(() => {
  cleanup();
  const logged = complaints.splice(0);
  if (logged.length > 0) throw new Error(logged.join('\n\n'));
});
