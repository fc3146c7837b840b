import { importLimits } from '../../../../contract/limits';
import { Refusal } from '../../../platform/refusal';

const megabyte = 1024 * 1024;

function pastLimit(english: string, chinese: string): Refusal {
  return new Refusal('tooLarge', {
    'en-US': `${english}. Remove what isn't needed, or split it into several files.`,
    'zh-CN': `${chinese}。请删除不需要的内容，或拆分为多个文件。`,
  });
}

export function tooManyBytes(): Refusal {
  const limit = importLimits.bytes / megabyte;
  return pastLimit(`The file is larger than ${limit} MB`, `文件超过 ${limit} MB`);
}

export function tooLargeUnpacked(): Refusal {
  const limit = importLimits.unpackedBytes / megabyte;
  return pastLimit(`The workbook is larger than ${limit} MB when unpacked`, `工作簿解压后超过 ${limit} MB`);
}

export function tooManyRows(): Refusal {
  const limit = importLimits.rows.toLocaleString('en-US');
  return pastLimit(`The file has more than ${limit} rows`, `文件超过 ${limit} 行`);
}

export function tooManyColumns(): Refusal {
  const limit = importLimits.columns.toLocaleString('en-US');
  return pastLimit(`The file has more than ${limit} columns`, `文件超过 ${limit} 列`);
}

export function tooManyCells(): Refusal {
  const limit = importLimits.cells.toLocaleString('en-US');
  return pastLimit(`The file has more than ${limit} cells`, `文件超过 ${limit} 个单元格`);
}

export function otherFormat(english: string, chinese: string): Refusal {
  return new Refusal('unsupportedType', {
    'en-US': `This is ${english}, which can't be imported. Save the table as an Excel workbook (.xlsx) or as CSV.`,
    'zh-CN': `这是${chinese}，无法导入。请将表格另存为 Excel 工作簿（.xlsx）或 CSV。`,
  });
}

export function passwordProtected(): Refusal {
  return new Refusal('unsupportedType', {
    'en-US': 'The file is protected by a password. Open it, remove the password and save it again.',
    'zh-CN': '文件设有密码。请打开文件，取消密码后重新保存。',
  });
}

export function damagedWorkbook(): Refusal {
  return new Refusal('invalid', {
    'en-US': 'The workbook is damaged or incomplete. Download it again, or open it and save a new copy.',
    'zh-CN': '工作簿已损坏或不完整。请重新下载，或打开后另存一份。',
  });
}

export function emptyFile(): Refusal {
  return new Refusal('invalid', {
    'en-US': 'The file is empty. Choose one with a header and at least one row.',
    'zh-CN': '文件是空的。请选择包含表头和至少一行数据的文件。',
  });
}

export function noDataRows(): Refusal {
  return new Refusal('invalid', {
    'en-US': 'The file has no rows below its header. Fill in at least one.',
    'zh-CN': '表头下方没有数据。请至少填写一行。',
  });
}

export function unclosedQuote(row: number): Refusal {
  return new Refusal('invalid', {
    'en-US': `Row ${row} opens a quote (") that isn't closed, so the rows after it can't be told apart. Close or remove it.`,
    'zh-CN': `第 ${row} 行的引号（"）没有闭合，无法区分其后的各行。请补全或删除该引号。`,
  });
}

export function noSuchSheet(name: string, sheets: string[]): Refusal {
  return new Refusal('invalid', {
    'en-US': `The workbook has no sheet “${name}”. Choose one of: ${sheets.join(', ')}.`,
    'zh-CN': `工作簿中没有名为“${name}”的工作表。请从中选择：${sheets.join('、')}。`,
  });
}

export function noSuchHeader(row: number): Refusal {
  return new Refusal('invalid', {
    'en-US': `Row ${row} is empty. Choose the row that holds the columns' titles.`,
    'zh-CN': `第 ${row} 行是空行。请选择列标题所在的行。`,
  });
}

export function noSuchColumn(name: string): Refusal {
  return new Refusal('invalid', {
    'en-US': `The file has no column “${name}”. Give its title, or its number from 1.`,
    'zh-CN': `文件中没有“${name}”这一列。请填写列标题，或从 1 开始的列号。`,
  });
}

export function severalPeriods(title: string): Refusal {
  return new Refusal('invalid', {
    'en-US': `The column “${title}” names several periods, and the columns of days have no whole dates. Split the file by period.`,
    'zh-CN': `“${title}”列包含多个期间，而每天一列的标题没有完整的日期。请按期间拆分文件。`,
  });
}

export function legacyTooLarge(): Refusal {
  const { bytes, unpackedBytes } = importLimits.legacy;
  return new Refusal('tooLarge', {
    'en-US': `The file is too large for its format: an .xls or .ods file may have ${bytes / megabyte} MB, and ${unpackedBytes / megabyte} MB when unpacked. Save it as .xlsx or CSV.`,
    'zh-CN': `文件过大：.xls 和 .ods 文件最大 ${bytes / megabyte} MB，解压后最大 ${unpackedBytes / megabyte} MB。请另存为 .xlsx 或 CSV。`,
  });
}

export function legacyTooCostly(): Refusal {
  const { memoryMegabytes, seconds } = importLimits.legacy;
  return new Refusal('tooLarge', {
    'en-US': `Reading the file takes more than ${memoryMegabytes} MB of memory or ${seconds} seconds. Save it as .xlsx or CSV.`,
    'zh-CN': `读取该文件所需的内存超过 ${memoryMegabytes} MB，或时间超过 ${seconds} 秒。请另存为 .xlsx 或 CSV。`,
  });
}

export function noLegacyWorkbook(): Refusal {
  return new Refusal('unsupportedType', {
    'en-US': 'The file is damaged, or is no .xls or .ods workbook. Open it, and save the table as .xlsx or CSV.',
    'zh-CN': '文件已损坏，或不是 .xls、.ods 工作簿。请打开后将表格另存为 .xlsx 或 CSV。',
  });
}

export function hoursOfPeriods(): Refusal {
  return new Refusal('invalid', {
    'en-US': 'The columns are a week or more apart, so their hours are for several days. Export a column for each day.',
    'zh-CN': '各列相隔一周或更久，其中的工时是多天的合计。请改为按天导出。',
  });
}
