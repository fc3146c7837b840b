import type { Localized } from '../../../../contract/language';
import type { Reading } from './types';

export type Question = NonNullable<Reading<unknown>['question']>;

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
      'en-US': `“${date}” in row ${row} could have the day or the month first, and no other date settles it. Give the date order.`,
      'zh-CN': `第 ${row} 行的“${date}”可能是日在前，也可能是月在前，其他日期也无法确定。请指定日期顺序。`,
    },
  };
}

export function whichOfBothDateOrders(dayFirst: string, monthFirst: string): Question {
  return {
    about: 'dateOrder',
    text: {
      'en-US': `“${dayFirst}” has the day first, but “${monthFirst}” the month. Give the date order; dates that don't fit it are refused.`,
      'zh-CN': `“${dayFirst}”是日在前，“${monthFirst}”却是月在前。请指定日期顺序，不符合的日期将被拒绝。`,
    },
  };
}
