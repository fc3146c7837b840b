export const projects = {
  'projects.lineNotSpendable': "Choose a budget line of a project that you are on, and that isn't archived.",
  'projects.overBudget': 'Only {remaining} is left of the budget line “{title}”.',
  'projects.codePrefix': 'Start the code with “{prefix}”.',
  'projects.codeSuffix': 'After the prefix, use 1 to {limit} letters, digits, dashes, underscores or dots.',
  'projects.ownerOutOfScope': 'Choose an owner for whom you may create projects.',
  'projects.projectArchived': 'This project is archived. Restore it before changing it.',
  'projects.projectNotArchived': "This project isn't archived, so there is nothing to restore.",
  'projects.lineLocked': '“{title}” is locked. Ask finance to change it.',
  'projects.secondPersonNeeded':
    'Adding to a locked budget, or unlocking it, takes somebody from finance other than the person who locked it.',
  'projects.unknownLine': "This line isn't in the project's budget, or is given twice.",
  'projects.lineInUse':
    "A budget line that a payment request names, even a draft or a withdrawn one, can't be deleted.",
  'projects.belowSpending': '“{title}” must still cover the {open} that is committed and the {closed} that is paid.',
  'projects.budgetFull': 'A budget has at most {limit} lines.',
  'projects.codeTaken': 'Another project has this code; upper and lower case count as the same.',
};
