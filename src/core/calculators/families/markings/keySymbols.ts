import type { Pulleys } from './pulleys';

/** d is the small pulley and D the large one, whichever drives. A size across the rim has the index o. */
export const diameter =
  (side: 0 | 1, asEntered?: boolean) =>
  ({ pulleys }: { pulleys?: Pulleys }): string | undefined => {
    if (!pulleys) return undefined;
    const small = pulleys.driver <= pulleys.driven ? 0 : 1;
    return (side === small ? 'd' : 'D') + (asEntered && pulleys.offset ? '_o' : '');
  };
