import type { Localized } from '../../../../contract/language';
import { quoted } from './notices';
import type { Question } from './types';

export function whichEncoding(asChinese: string, asOther: string): Question {
  return {
    about: 'encoding',
    text: {
      'en-US': `The file's encoding is unclear: it could say “${asChinese}” (GB18030) or “${asOther}”. Choose the encoding, or save the file as CSV UTF-8.`,
      'zh-CN': `无法确定文件的编码：内容可能是“${asChinese}”（GB18030），也可能是“${asOther}”。请选择编码，或将文件另存为 CSV UTF-8。`,
    },
  };
}

export function whichSheet(names: string[]): Question {
  return {
    about: 'sheet',
    text: {
      'en-US': `Several sheets could be imported: ${names.join(', ')}. Choose one.`,
      'zh-CN': `有多个工作表可以导入：${names.join('、')}。请选择一个。`,
    },
  };
}

export function whichHeaderRow(row: number): Question {
  return {
    about: 'headerRow',
    text: {
      'en-US': `No header with known column titles, such as Name or Staff number, was found. Is row ${row} the header, or has the file none?`,
      'zh-CN': `未找到含“姓名”“工号”等已知列标题的表头。第 ${row} 行是表头，还是文件没有表头？`,
    },
  };
}

export function whichColumns(missing: Localized[]): Question {
  const english = missing.map((what) => what['en-US']).join('; ');
  const chinese = missing.map((what) => what['zh-CN']).join('；');
  return {
    about: 'columns',
    text: {
      'en-US': `No column was found for: ${english}. Choose the columns, or give them the template's headers.`,
      'zh-CN': `未找到以下内容所在的列：${chinese}。请选择对应的列，或改用模板中的表头。`,
    },
  };
}

export function whichOfTwoColumns(title: string): Question {
  return {
    about: 'columns',
    text: {
      'en-US': `Two columns with different values are headed “${title}”. Choose the one to import, or rename the other.`,
      'zh-CN': `有两列的标题都是“${title}”，但内容不同。请选择要导入的一列，或修改另一列的标题。`,
    },
  };
}

export function whichDateOrder(row: number, date: string): Question {
  return {
    about: 'dateOrder',
    text: {
      'en-US': `“${date}” in row ${row} can be read in more than one order, and no other date settles it. Give the date order.`,
      'zh-CN': `第 ${row} 行的“${date}”无法判断年、月、日的先后，其他日期也无法确定。请指定日期顺序。`,
    },
  };
}

export function whichOfBothDateOrders(one: string, other: string): Question {
  return {
    about: 'dateOrder',
    text: {
      'en-US': `“${one}” and “${other}” are written in different orders. Give the date order; dates that don't fit it are refused.`,
      'zh-CN': `“${one}”与“${other}”的日期顺序不同。请指定日期顺序，不符合的日期将被拒绝。`,
    },
  };
}

export function whichStatusColumn(titles: string[]): Question {
  const list = quoted(titles);
  return {
    about: 'columns',
    text: {
      'en-US': `The columns ${list['en-US']} disagree about who has left. Choose the one to import as the status.`,
      'zh-CN': `${list['zh-CN']}这几列对谁已离职的记录不一致。请选择作为状态导入的一列。`,
    },
  };
}

export function whetherStatus(finding: Localized): Question {
  return {
    about: 'columns',
    text: {
      'en-US': `${finding['en-US']} Choose it as the status, or choose again to leave it out.`,
      'zh-CN': `${finding['zh-CN']}请将此列选为“状态”，或再选一次“不导入”。`,
    },
  };
}

export function whichStatuses(title: string, values: string[]): Question {
  const list = quoted(values);
  return {
    about: 'statuses',
    text: {
      'en-US': `The status column “${title}” has values that aren't known: ${list['en-US']}. Say for each whether its people are active, or leave the column out.`,
      'zh-CN': `状态列“${title}”中有无法识别的值：${list['zh-CN']}。请逐个指定是在职还是停用，或不导入此列。`,
    },
  };
}

export function whichUnit(row: number, count: string): Question {
  return {
    about: 'durationUnit',
    text: {
      'en-US': `“${count}” in row ${row} could be hours, minutes or seconds, and the header names no unit. Say what the numbers count.`,
      'zh-CN': `第 ${row} 行的“${count}”可能是小时、分钟或秒，而表头未注明单位。请指定数字的单位。`,
    },
  };
}

export function whichFirstDay(title: string, tried: string | undefined): Question {
  return {
    about: 'firstDay',
    text: tried
      ? {
          'en-US': `The columns from “${title}” on aren't the days from ${tried} on. Give the date of the first one.`,
          'zh-CN': `从“${title}”起的各列与从 ${tried} 起的日期对不上。请指定第一列的日期。`,
        }
      : {
          'en-US': `The file has a column for each day, but not their whole dates. Give the date of the first one, “${title}”.`,
          'zh-CN': `文件每天一列，但没有完整的日期。请指定第一列“${title}”的日期。`,
        },
  };
}
