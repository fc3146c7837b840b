export const importReader = {
  'importReader.shifted':
    'The row has more cells than the header. Put quotes around any value that holds the separator.',
  'importReader.andMore': '{items} and {rest} more',
  'importReader.sheetReadOfSeveral': 'Sheet read: “{sheet}”. Sheets left out: {others}.',
  'importReader.sheetRead': 'Sheet read: “{sheet}”.',
  'importReader.columnsLeftOut': 'Columns left out: {list}.',
  'importReader.rowsLeftOut': 'Rows left out as headings, totals or notes: {list}.',
  'importReader.rowsWithOnlyName': 'Rows with nothing but a name, read as people: {list}.',
  'importReader.readAsOneDepartment': 'Read as one department, and not as a list: {list}.',
  'importReader.leaversRead':
    'Rows read as deactivated, by a status, a leaving date, a heading, or the name of the sheet, department or person: {count}.',
  'importReader.leaversUnread':
    "The column {title} says {value} in row {row}, but isn't read, so it deactivates nobody.",
  'importReader.orderInferred': 'Dates are read with the {part} first: {text} is {date}.',
  'importReader.inSeconds': 'Durations are read as seconds.',
  'importReader.byDay': 'The file has a column for each day. Each cell with hours counts as a row.',
  'importReader.pastMidnight': 'Hours that run past midnight count on the day they start.',
  'importReader.levelsByHyphen': 'As in DingTalk, a hyphen separates the levels of a department.',
  'importReader.missingSeparator': '; ',
  'importReader.whichEncoding':
    "The file's encoding is unclear: it could say “{asChinese}” (GB18030) or “{asOther}”. Choose the encoding, or save the file as CSV UTF-8.",
  'importReader.whichSheet': 'Several sheets could be imported: {names}. Choose one.',
  'importReader.whichHeaderRow':
    'No header with known column titles, such as Name or Staff number, was found. Is row {row} the header, or has the file none?',
  'importReader.whichColumns':
    "No column was found for: {list}. Choose the columns, or give them the template's headers.",
  'importReader.whichOfTwoColumns':
    'Two columns with different values are headed “{title}”. Choose the one to import, or rename the other.',
  'importReader.whichDateOrder':
    '“{date}” in row {row} can be read in more than one order, and no other date settles it. Give the date order.',
  'importReader.whichOfBothDateOrders':
    "“{one}” and “{other}” are written in different orders. Give the date order; dates that don't fit it are refused.",
  'importReader.whichStatusColumn':
    'The columns {list} disagree about who has left. Choose the one to import as the status.',
  'importReader.whetherStatus': '{finding} Choose it as the status, or choose again to leave it out.',
  'importReader.whichStatuses':
    "The status column “{title}” has values that aren't known: {list}. Say for each whether its people are active, or leave the column out.",
  'importReader.whichUnit':
    '“{count}” in row {row} could be hours, minutes or seconds, and the header names no unit. Say what the numbers count.',
  'importReader.wrongFirstDay':
    "The columns from “{title}” on aren't the days from {tried} on. Give the date of the first one.",
  'importReader.whichFirstDay':
    'The file has a column for each day, but not their whole dates. Give the date of the first one, “{title}”.',
  'importReader.tooManyRows': 'The file has more than {limit, number} rows',
  'importReader.tooManyColumns': 'The file has more than {limit, number} columns',
  'importReader.tooManyCells': 'The file has more than {limit, number} cells',
  'importReader.pastLimit': "{excess}. Remove what isn't needed, or split it into several files.",
  'importReader.tooManyBytes': 'The file is larger than {limit} MB',
  'importReader.tooLargeUnpacked': 'The workbook is larger than {limit} MB when unpacked',
  'importReader.otherFormat':
    "This is {format}, which can't be imported. Save the table as an Excel workbook (.xlsx) or as CSV.",
  'importReader.passwordProtected':
    'The file is protected by a password. Open it, remove the password and save it again.',
  'importReader.damagedWorkbook':
    'The workbook is damaged or incomplete. Download it again, or open it and save a new copy.',
  'importReader.emptyFile': 'The file is empty. Choose one with a header and at least one row.',
  'importReader.noDataRows': 'The file has no rows below its header. Fill in at least one.',
  'importReader.unclosedQuote':
    "Row {row} opens a quote (\") that isn't closed, so the rows after it can't be told apart. Close or remove it.",
  'importReader.noSuchSheet': 'The workbook has no sheet “{name}”. Choose one of: {sheets}.',
  'importReader.noSuchHeader': "Row {row} is empty. Choose the row that holds the columns' titles.",
  'importReader.noSuchColumn': 'The file has no column “{name}”. Give its title, or its number from 1.',
  'importReader.severalPeriods':
    'The column “{title}” names several periods, and the columns of days have no whole dates. Split the file by period.',
  'importReader.legacyTooLarge':
    'The file is too large for its format: an .xls or .ods file may have {size} MB, and {unpackedSize} MB when unpacked. Save it as .xlsx or CSV.',
  'importReader.legacyTooCostly':
    'Reading the file takes more than {memoryMegabytes} MB of memory or {seconds} seconds. Save it as .xlsx or CSV.',
  'importReader.noLegacyWorkbook':
    'The file is damaged, or is no .xls or .ods workbook. Open it, and save the table as .xlsx or CSV.',
  'importReader.hoursOfPeriods':
    'The columns are a week or more apart, so their hours are for several days. Export a column for each day.',
  'importReader.noPerson': 'The row names nobody. Fill in a name, staff number, mobile or email.',
  'importReader.noDate': 'The date is missing. Write it as 2026-03-15.',
  'importReader.noDuration': 'The hours are missing. Write them as 7:30.',
  'importReader.noSuchDay': "The column's title is no day in this order or month.",
  'importReader.severalDays': 'The hours are for several days. Give each day a row of its own.',
  'importReader.inDays': "The time is counted in days, and the file doesn't say how long one is. Export it in hours.",
  'importReader.activeButLeft': 'The status is active, but the leaving date has passed. Correct one of them.',
  'importReader.cell.severalDepartments':
    '“{cell}” names several departments. Keep one or, if this is one name, put it in quotes.',
  'importReader.cell.tooDeep': '“{cell}” has more than {depth} levels. Shorten the path.',
  'importReader.cell.uncalculated':
    '“{cell}” stands for a formula that was saved without its result. Open the file in a spreadsheet and save it again.',
  'importReader.cell.formulaError': "“{cell}” is a formula's error. Correct it, or type the value.",
  'importReader.cell.badEncoding':
    "“{cell}” has characters that can't be read. Choose another encoding, or type them again.",
  'importReader.cell.tooLong': '“{cell}” is over {maxLength} characters. Shorten it.',
  'importReader.cell.controlCharacters': '“{cell}” has control characters. Remove them.',
  'importReader.cell.rounded':
    '“{cell}” was rounded by a spreadsheet, and its digits are lost. Format the column as text, enter the numbers again and save.',
  'importReader.cell.notMobile':
    "“{cell}” isn't a mobile number. Enter 11 digits in mainland China, or + and the country code elsewhere.",
  'importReader.cell.notEmail': "“{cell}” isn't an email address. Write it as name@example.com.",
  'importReader.cell.honorific': '“{cell}” is a form of address, not a job title. Correct it, or leave the column out.',
  'importReader.cell.notDate':
    "“{cell}” isn't a date from 1900 to 2199 in this column's order, and on its weekday. Write it as 2026-03-15.",
  'importReader.cell.notDuration': "“{cell}” isn't a length of time. Write it as 7:30 or 7h 30m, and not negative.",
  'importReader.cell.overADay':
    '“{cell}” is more than 24 hours. Split it over several days or, if the column counts minutes or seconds, add “(minutes)” or “(seconds)” to its header.',
  'importReader.cell.notGrade': "“{cell}” isn't a grade. Enter a whole number from {min} to {max}.",
  'importReader.firstPart.dmy': 'day',
  'importReader.firstPart.mdy': 'month',
  'importReader.firstPart.ymd': 'year',
  'importReader.format.pdf': 'a PDF',
  'importReader.format.binary': 'neither text nor a workbook',
  'importReader.format.markup': 'a web page or an XML file without a table of its own',
  'importReader.format.numbers': 'a Numbers document',
  'importReader.format.xlsb': 'a binary workbook (.xlsb)',
  'importReader.format.zip': 'a ZIP archive',
  'importReader.format.office': 'a Word or PowerPoint file',
  'importReader.missing.person': 'name, staff number, mobile or email',
  'importReader.missing.date': 'date',
  'importReader.missing.hours': 'hours',
};
