export const hours = {
  'hours.weekApproved': 'This week is approved and locked. Its approver can return it.',
  'hours.weekSubmitted': 'This week is submitted. Withdraw it before changing it.',
  'hours.wrongStatus': "This can't be done to a week in its present status.",
  'hours.ownWeek': 'Nobody approves or returns their own week.',
  'hours.misplacedEntry': 'Give each project and day once, and only days of this week.',
  'hours.dayTooLong': 'This would make {total} hours on {day}. A day has at most 24.',
  'hours.tooManyProjects': 'A week holds hours on at most {limit} projects.',
  'hours.projectClosed': "Hours go to a project that you may see, and that isn't archived.",
  'hours.summary.title': 'Week {week}, {year}',
  'hours.summary.figure': '{hours} h',
  'hours.summary.details': '{start} to {end}',
};
