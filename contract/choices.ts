export const projectStatuses = ['planned', 'active', 'onHold', 'completed'] as const;

export type ProjectStatus = (typeof projectStatuses)[number];

export const budgetCategories = [
  'labour',
  'equipment',
  'software',
  'services',
  'travel',
  'marketing',
  'other',
] as const;

export type BudgetCategory = (typeof budgetCategories)[number];

export const paymentStatuses = [
  'draft',
  'review',
  'approval',
  'approved',
  'paid',
  'failed',
  'returned',
  'refused',
  'withdrawn',
  'cancelled',
] as const;

export type PaymentStatus = (typeof paymentStatuses)[number];

export const paymentTransitions = [
  'submit',
  'handle',
  'approve',
  'return',
  'refuse',
  'withdraw',
  'pay',
  'fail',
  'repay',
  'cancel',
] as const;

export type PaymentTransition = (typeof paymentTransitions)[number];

/** The kinds of request that go through approval. Each is also a record type, and so a topic. */
export const approvalTypes = ['payments', 'timesheets'] as const;

export type ApprovalTypeName = (typeof approvalTypes)[number];

export const stepActions = ['handle', 'approve'] as const;

export type StepAction = (typeof stepActions)[number];

export const roundOutcomes = ['approved', 'returned', 'refused', 'withdrawn'] as const;

export type RoundOutcome = (typeof roundOutcomes)[number];

/** What can be done to an open round besides deciding. */
export const interventions = ['addApprover', 'copy', 'nudge', 'reassign'] as const;

export type Intervention = (typeof interventions)[number];

/** The ways in which one person can do two jobs. `strictControls` refuses them. */
export const controlExceptions = [
  'approvedAndPaid',
  'reversedAlone',
  'ownDepartment',
  'ownChain',
  'budgetRaisedAlone',
] as const;

export type ControlException = (typeof controlExceptions)[number];

export const noticeKinds = [
  'waiting',
  'nudge',
  'reminder',
  'stuck',
  'copy',
  'comment',
  'approved',
  'returned',
  'refused',
  'paid',
  'failed',
  'cancelled',
] as const;

export type NoticeKind = (typeof noticeKinds)[number];

export const mailFrequencies = ['immediately', 'daily', 'never'] as const;

export type MailFrequency = (typeof mailFrequencies)[number];

/** Pictures that every browser shows. SVG is left out, as it can hold a script. */
export const imageTypes = ['image/png', 'image/jpeg', 'image/webp', 'image/gif'] as const;

export const receiptTypes = [...imageTypes, 'image/heic', 'application/pdf'] as const;

export const timesheetStatuses = ['open', 'submitted', 'approved', 'returned'] as const;

export type TimesheetStatus = (typeof timesheetStatuses)[number];

export const timesheetTransitions = ['submit', 'withdraw', 'approve', 'return'] as const;

export type TimesheetTransition = (typeof timesheetTransitions)[number];

export const spreadsheetFormats = ['csv', 'xlsx'] as const;

export type SpreadsheetFormat = (typeof spreadsheetFormats)[number];

export const importKinds = ['people', 'hours'] as const;

export type ImportKind = (typeof importKinds)[number];

/** What a column of an imported file can stand for. */
export const importFields = {
  people: [
    'name',
    'firstName',
    'lastName',
    'mobile',
    'staffNumber',
    'department',
    'title',
    'email',
    'hiredOn',
    'grade',
    'active',
    'leftOn',
  ],
  hours: [
    'staffNumber',
    'mobile',
    'email',
    'name',
    'firstName',
    'lastName',
    'date',
    'endDate',
    'duration',
    'project',
    'projectCode',
    'note',
  ],
} as const;

export type ImportField<Kind extends ImportKind = ImportKind> = (typeof importFields)[Kind][number];

export const importOutcomes = ['create', 'change', 'keep', 'refuse'] as const;

export type ImportOutcome = (typeof importOutcomes)[number];

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;

export type DateOrder = (typeof dateOrders)[number];

/** What a bare number in a column of hours counts. */
export const durationUnits = ['hours', 'minutes', 'seconds'] as const;

export type DurationUnit = (typeof durationUnits)[number];

export const textEncodings = ['utf-8', 'utf-16le', 'utf-16be', 'gb18030', 'big5', 'windows-1252'] as const;

export type TextEncoding = (typeof textEncodings)[number];
