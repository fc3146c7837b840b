import type { Reference } from '../../../../contract/fields';
import { nameKey } from '../directory';

export interface Target extends Reference {
  /** A negative placeholder until the record has been created. */
  id: number;
  code: string | null;
  archived: boolean;
}

/** The projects that a file would create. Rows that the next import would put on one project get one now. */
export class ProjectDrafts {
  private readonly byCode = new Map<string, Target>();
  private readonly byName = new Map<string, Target>();
  private count = 0;

  constructor(private readonly codePrefix: string) {}

  draft(name: string, givenCode: string | null): Target {
    // Another system's code is replaced, so it can't tell namesakes apart afterwards.
    const code = givenCode?.startsWith(this.codePrefix) ? givenCode : null;
    const namesake = this.byName.get(nameKey(name));
    const twin = this.byCode.get((code ?? name).toLowerCase()) ?? (code && namesake?.code ? undefined : namesake);
    const target = twin ?? this.add(name, code);
    target.code ??= code;
    if (code) this.byCode.set(code.toLowerCase(), target);
    return target;
  }

  private add(name: string, code: string | null): Target {
    this.count += 1;
    const target = { id: -this.count, name, code, archived: false };
    this.byName.set(nameKey(name), target);
    return target;
  }
}
