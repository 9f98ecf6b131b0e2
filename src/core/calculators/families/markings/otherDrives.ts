import type { Entries } from '../../../design/design';
import { roundHalfUp } from '../../../quantity/compare';
import { convert, tidy } from '../../../quantity/units';

/** A marking that is not a V-belt's, and the calculator that it belongs to. */
export interface OtherDrive {
  calculator: 'timing-belt' | 'ribbed-belt' | 'roller-chain';
  name: string;
  /** What the marking fills in there. */
  inputs: Entries;
}

type Parts = Partial<Record<string, string>>;

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const GAP = '[ X/-]*';
const [LENGTH, WIDTH] = [String.raw`(?<length>\d{2,5}(?:\.\d+)?)`, `(?:${GAP}(?<width>${NUMBER}))?(?: ?MM)?`];
const METRIC = '(?<profile>[2358]M|14M|[235]GT|GT2(?:-[235](?!\\d))?|A?T(?:2\\.5|5|10|20))';
const RIBBED = '(?<section>[HJKLM])';

const size = (digits: string | undefined, unit: string, scale = 1): string | undefined =>
  digits && `${tidy(Number(digits) * scale)} ${unit}`;

/** Trapezoidal belts give tenths of an inch of length, and hundredths of width, cut short: 037 is 3/8 in, 9.5 mm. */
const inchTiming = ({ profile, length, width }: Parts): Entries => ({
  profile,
  length: size(length, 'in', 0.1),
  width: width && `${roundHalfUp(convert(Math.round(0.16 * Number(width)) / 16, 'in', 'mm'), 1)} mm`,
});

const metricTiming = ({ profile = '', length, width }: Parts): Entries => ({
  profile: profile.replace(/^(\d)GT$/, 'GT2-$1').replace(/^GT2$/, 'GT2-2'),
  length: size(length, 'mm'),
  width: size(width, 'mm'),
});

const ribbed =
  (unit: string, scale?: number) =>
  ({ section, ribs, length }: Parts): Entries => ({
    section: `P${section}`,
    ribs: ribs && Number(ribs),
    length: size(length, unit, scale),
  });

const chain = ({ chain: name = '', strands }: Parts): Entries => ({
  chain: name.replace(/^\dB$/, '0$&'),
  strands: strands && Number(strands),
});

const ANSI = '(?<chain>25|35|41|[4568]0|1[02468]0|2[04]0)';

const WRITINGS: [OtherDrive['calculator'], string, (parts: Parts) => Entries][] = [
  [
    'timing-belt',
    String.raw`(?<length>\d{2,4})[ -]?(?<profile>M?XL|X{0,2}H|L)(?:[ -]?(?<width>\d{3}))?`,
    inchTiming,
  ],
  ['timing-belt', String.raw`(?<width>\d\d?)[ -]?${METRIC}[ X/-]+(?<length>\d{3,5})`, metricTiming],
  ['timing-belt', `${LENGTH}[ -]+${METRIC}${WIDTH}`, metricTiming],
  ['timing-belt', `${METRIC}${GAP}${LENGTH}${WIDTH}`, metricTiming],
  ['ribbed-belt', String.raw`(?:(?<ribs>\d\d?)[ -]?)?P${RIBBED}[ -]?${LENGTH}`, ribbed('mm')],
  ['ribbed-belt', String.raw`${LENGTH}[ -]?P${RIBBED}[ -]?(?<ribs>\d\d?)`, ribbed('mm')],
  [
    'ribbed-belt',
    String.raw`(?<length>\d{3,4})[ -]?(?<section>[JKLM])[ -]?(?<ribs>\d\d?)`,
    ribbed('in', 0.1),
  ],
  [
    'roller-chain',
    String.raw`(?<chain>0[468][A-C]|05B|(?:1[026]|2[048]|3[26]|4[08]|56|64|72)[AB])(?:[ -]?(?<strands>[1-6]))?(?:X\d+)?`,
    chain,
  ],
  ['roller-chain', `(?:ANSI|ASA|RS|#) ?${ANSI}(?:-(?<strands>[1-6]))?`, chain],
  ['roller-chain', `^${ANSI}-(?<strands>[1-6])$`, chain],
];

const PATTERNS = WRITINGS.map(
  ([calculator, source, read]) =>
    [calculator, new RegExp(String.raw`(?:^|[ (]|HTD-?)(${source})(?![\w.=]|-\d)`), read] as const,
);

/** A 60° polyurethane belt. With a dash, or after HTD, 3M and 5M are timing belts. */
export const sixtyDegreeBelt = (text: string): string | undefined =>
  text.includes('HTD') ? undefined : /(?:^| |\d\/)((?:[357]|11)M ?\d{3,4})(?: |$)/.exec(text)?.[1];

/** The timing belt, ribbed belt or chain that a normalised marking names, if any. */
export function otherDrive(text: string): OtherDrive | undefined {
  for (const [calculator, pattern, read] of PATTERNS) {
    const match = pattern.exec(text);
    if (!match?.groups) continue;
    const inputs = Object.entries(read(match.groups)).filter(([, entry]) => entry);
    return { calculator, name: match[1] ?? text, inputs: Object.fromEntries(inputs) };
  }
  return undefined;
}
