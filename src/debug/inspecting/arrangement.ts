import type { Scope } from './scopes';

/**
 * At every stop VS Code opens again the scopes that were open, and also the first that is not "expensive". That one
 * would hide whatever the user had closed it to see, so once they have opened another, all are called expensive.
 */
export class Arrangement {
  /** The frames in which a scope other than the usual one has been read, since their scopes were last listed. */
  private readonly rearranged = new Set<number>();

  arrange(frameId: number, scopes: readonly Scope[]): (Scope & { expensive: boolean })[] {
    const usual = scopes.find(({ name }) => name !== 'Data');
    const isUsers = this.rearranged.delete(frameId);
    return scopes.map((scope) => {
      if (scope === usual) return { ...scope, expensive: isUsers };
      const children: Scope['children'] = () => {
        this.rearranged.add(frameId);
        return scope.children();
      };
      return { ...scope, children, expensive: true };
    });
  }
}
