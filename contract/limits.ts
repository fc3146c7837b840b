export const listLimits = { defaultPageSize: 20, maxPageSize: 200, maxPage: 1_000_000, searchLength: 100 } as const;

export const requestLimits = {
  jsonBytes: 1024 * 1024,
  bulkRecords: 500,
  eventStreams: 100,
  atOnce: 16,
  waitSeconds: 5,
} as const;

export const textLimits = {
  name: 100,
  staffNumber: 40,
  mobile: 40,
  email: 254,
  description: 500,
  comment: 2000,
} as const;

export const gradeLimits = { min: 0, max: 99 } as const;

export const moneyLimits = { wholeDigits: 15 } as const;

export const departmentLimits = { count: 10_000, depth: 32 } as const;

export const projectLimits = { members: 2000, prefixLength: 20, suffixLength: 32 } as const;

export const budgetLimits = { lines: 500, tags: 10, tagLength: 30 } as const;

export const fileLimits = {
  bytes: 20 * 1024 * 1024,
  perRecord: 20,
  nameLength: 255,
  unattached: 200,
  /** Of the files that a person has uploaded in the last 365 days. Evidence can't be deleted, so older ones don't count. */
  storedBytesPerYear: 5 * 1024 ** 3,
} as const;

export const paymentLimits = { drafts: 1000 } as const;

export const importLimits = {
  bytes: 50 * 1024 * 1024,
  rows: 500_000,
  columns: 1000,
  cells: 20_000_000,
  unpackedBytes: 300 * 1024 * 1024,
  /** For .xls and .ods files, which are held in memory whole. */
  legacy: { bytes: 10 * 1024 * 1024, unpackedBytes: 50 * 1024 * 1024, memoryMegabytes: 512, seconds: 30 },
  statuses: 100,
  previewRows: 200,
  unknownProjects: 1000,
  uploadsKept: 5,
  /** On one server, as each run holds its file in memory and a connection. */
  runsAtOnce: 3,
} as const;

export const approvalLimits = { routeSteps: 12, roundSteps: 60, reminderDays: 30 } as const;

export const notificationLimits = { keptDays: 90, linesPerMail: 50, digestHour: 8 } as const;

export const hoursLimits = {
  minutesPerDay: 24 * 60,
  projectsPerWeek: 50,
  missingWeeks: 12,
  recentWeeks: 6,
  heatmapLimits: 7,
} as const;

export const dataLimits = {
  seconds: 5,
  connections: 4,
  queryLength: 4000,
  queryDepth: 32,
  pathLength: 16,
  /** Each LIMIT, and each path in a SORT or a DISTINCT. */
  querySteps: 32,
  /** A comparison counts as the product of its two sides' sizes: the values of a list, or the parts of a path. */
  queryComparisons: 2000,
  defaultPageSize: 50,
  maxPageSize: 1000,
  keyLength: 6000,
  /** The lengths at which values are truncated, in a page of rows and in a single row. */
  inPage: { characters: 1000, bytes: 128 },
  inRow: { characters: 250_000, bytes: 4096 },
  downloadBytes: 50 * 1024 * 1024,
  cascadeRows: 10_000,
  favourites: 50,
} as const;

export const signInLimits = {
  codeDigits: 6,
  codeMinutes: 10,
  triesPerCode: 5,
  failuresPerHour: 10,
  resendSeconds: 60,
  sendsPerHour: 5,
  sendsPerDay: 10,
  sessionDays: 14,
} as const;
