import type { Team } from './collector/team';
import type { TypeInfo, TypeSite, TypeTable } from './type-table';
import type { ElementKind, FieldKinds, TypeOptions } from './types';

type Declaration = [name: string, shape: FieldKinds | ElementKind, options: TypeOptions];

/** Keeps the type tables of a heap's threads the same. A declaration that any thread has made gives that type again. */
export class SharedTypes {
  constructor(
    private readonly team: Team,
    private readonly table: TypeTable,
    private readonly site: TypeSite,
  ) {}

  /** `define` checks a declaration, and adds its type to the table. */
  declare<T extends TypeInfo>(define: () => T): T {
    const { all } = this.table;
    const text = JSON.stringify(declarationOf(define()));
    all.pop();
    const id = this.locked(() => this.team.texts('types').indexOf(text));
    return this.find(id) as T;
  }

  /** Defines here what other threads have declared, up to a type id, or all of it. */
  find(id = Number.POSITIVE_INFINITY): TypeInfo | undefined {
    const { table, site } = this;
    while (table.all.length <= id) {
      const text = this.locked(() => this.team.texts('types').at(table.all.length));
      if (text === undefined) return undefined;
      const [name, shape, options]: Declaration = JSON.parse(text);
      if (typeof shape === 'string') table.defineArray(site, name, shape, options);
      else table.defineStruct(site, name, shape, options);
    }
    return table.all[id];
  }

  private locked<T>(work: () => T): T {
    this.team.lock();
    try {
      return work();
    } finally {
      this.team.unlock();
    }
  }
}

function declarationOf(type: TypeInfo): Declaration {
  const shape =
    type.kind === 'array'
      ? type.elementKind
      : Object.fromEntries(type.layout.map(({ name, kind }) => [name, kind]));
  return [type.name, shape, { pretenure: type.pretenure, acyclic: type.acyclic }];
}
