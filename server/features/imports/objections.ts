import type { ImportField } from '../../../contract/choices';
import type { Localized } from '../../../contract/language';
import { textLimits } from '../../../contract/limits';
import { type Clues, type Identifier, identifiers } from './directory';
import { Objection } from './findings';

const nouns: Record<Identifier, Localized> = {
  staffNumber: { 'en-US': 'staff number', 'zh-CN': '工号' },
  mobile: { 'en-US': 'mobile number', 'zh-CN': '手机号' },
  email: { 'en-US': 'email address', 'zh-CN': '邮箱' },
};

export function firstClue(clues: Clues): ImportField {
  return identifiers.find((field) => clues[field]) ?? 'name';
}

export function heldByAnother(field: Identifier): Objection {
  return new Objection(field, {
    'en-US': `Somebody else, perhaps deactivated or outside your scope, has this ${nouns[field]['en-US']}.`,
    'zh-CN': `该${nouns[field]['zh-CN']}已被他人使用（可能已停用，或不在您的权限范围内）。`,
  });
}

export function repeatsRow(field: ImportField, row: number): Objection {
  return new Objection(field, {
    'en-US': `Row ${row} is about the same person, with other values. Keep one of the two, or correct this cell.`,
    'zh-CN': `第 ${row} 行是同一个人，但内容不同。请只保留一行，或更正此单元格。`,
  });
}

export function nameNotUnique(name: string | null): Objection {
  return new Objection('name', {
    'en-US': `The name “${name}” alone doesn't tell who is meant. Add a staff number, mobile number or email address.`,
    'zh-CN': `仅凭姓名“${name}”无法确定是谁，请补充工号、手机号或邮箱。`,
  });
}

export function nameNeeded(): Objection {
  return new Objection('name', {
    'en-US': 'This row matches nobody, and a new person needs a name.',
    'zh-CN': '此行未匹配到任何人，新增人员须填写姓名。',
  });
}

export function personNotYours(clues: Clues): Objection {
  return new Objection(firstClue(clues), {
    'en-US': "Your roles don't allow you to make this change to this person.",
    'zh-CN': '您的角色无权对此人进行这项修改。',
  });
}

/** One answer for both, as somebody outside the scope must not be told from somebody who doesn't exist. */
export function unknownWorker(clues: Clues): Objection {
  const who = clues.staffNumber ?? clues.mobile ?? clues.email ?? clues.name;
  return new Objection(firstClue(clues), {
    'en-US': `“${who}” matches nobody whose hours you may record. If they are new, import people first.`,
    'zh-CN': `在您可以填写工时的人员中找不到“${who}”。如是新人员，请先导入人员。`,
  });
}

export function departmentNotUnique(name: string): Objection {
  return new Objection('department', {
    'en-US': `Several departments are named “${name}”. Give the whole path, from the top.`,
    'zh-CN': `有多个部门名为“${name}”，请从最上级起填写完整路径。`,
  });
}

export function departmentNotYours(path: string): Objection {
  return new Objection('department', {
    'en-US': `The department “${path}” doesn't exist, and your roles don't allow you to create it.`,
    'zh-CN': `部门“${path}”不存在，而您的角色无权创建它。`,
  });
}

export function unknownProject(name: string): Objection {
  return new Objection(
    'project',
    name
      ? {
          'en-US': `“${name}” isn't the name or code of exactly one project. Choose a project for it, or have it created.`,
          'zh-CN': `“${name}”无法对应到唯一的项目，请为它指定一个项目，或选择新建。`,
        }
      : {
          'en-US': 'This row names no project. Choose one for such rows, or fill it in.',
          'zh-CN': '此行没有项目，请为这类行指定一个项目，或在文件中补填。',
        },
  );
}

export function notesTooLong(): Objection {
  return new Objection('note', {
    'en-US': `This day's notes on this project come to more than ${textLimits.comment} characters. Shorten them.`,
    'zh-CN': `当天该项目的备注合计超过 ${textLimits.comment} 个字符，请删减。`,
  });
}
