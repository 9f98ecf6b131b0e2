import { say, type Message } from '../../../../core/worksheet/message';
import { heading, type Series } from '../sheet';

export const profileTitle = (name: string): Message => say('titles.profileNamed', { name });

export const stockOf = (profile: { stockBeltTeeth: number[]; stockPulleyTeeth: number[] }): Series[] =>
  [
    { title: heading('titles.stockBeltTeeth'), sizes: profile.stockBeltTeeth },
    { title: heading('titles.stockPulleyTeeth'), sizes: profile.stockPulleyTeeth },
  ].filter(({ sizes }) => sizes.length > 0);
