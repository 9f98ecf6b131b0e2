export type Basis = 'inside' | 'datum' | 'outside';

/** A way of writing a size. Sources: the makers' catalogues and the GOST standards named in belt-markings.json. */
export interface Form {
  /** The section that each prefix names. */
  prefixes: Record<string, string>;
  /** `either`: inches under the section's `INCHES_BELOW`, and then the inside length. */
  unit: 'mm' | 'in' | 'tenths' | 'either';
  /** Which length the number is, unless a suffix says otherwise. */
  basis: Basis;
}

/** Reads `A B HC:C`: a prefix alone names the section of its own name. */
const form = (prefixes: string, unit: Form['unit'], basis: Basis): Form => ({
  prefixes: Object.fromEntries(
    prefixes.split(' ').map((entry) => [entry.replace(/:.*/, '').toUpperCase(), entry.replace(/.*:/, '')]),
  ),
  unit,
  basis,
});

export const FORMS = {
  letter: form('Y Z A B C D E ZX AX BX CX DX:D EX:E', 'either', 'datum'),
  /** Top width × length. */
  width: form('5 6:Y 8 10:Z 13:A 17:B 20 22:C 25 32:D 40:E', 'mm', 'inside'),
  /** Cyrillic, but for the Latin O and the zero that are typed for О. */
  gost: form('О:Z O:Z 0:Z А:A Б:B В:C С:C Г:D Д:E Е:E ЕО:EO УВ:SPC', 'either', 'datum'),
  gostFan: form('8.5x8 11x10 12.5x9 14x10 14x13 16x11 19x12.5 21x14', 'mm', 'datum'),
  polish: form('HZ:Z HA:A HB:B HC:C HD:D HE:E HZX:ZX HAX:AX HBX:BX HCX:CX HDX:D HEX:E', 'either', 'datum'),
  wedge: form('SPZ SPA SPB SPC XPZ XPA XPB XPC', 'mm', 'datum'),
  narrowInch: form('3V 5V 8V 3VX 5VX', 'tenths', 'outside'),
  narrowMm: form(
    '9N:3V 15N:5V 25N:8V 9NX:3VX 15NX:5VX 9J:3V 15J:5V 25J:8V 9JX:3VX 15JX:5VX',
    'mm',
    'outside',
  ),
  light: form('2L 3L 4L 5L', 'tenths', 'outside'),
  lightMm: form('13R:4L', 'mm', 'outside'),
  japanese: form('M', 'in', 'outside'),
  automotive: form(
    'AVX10:AV10 AV10 9.5:AV10 AVX13:AV13 AV13 AVP13:AV13 12.5:AV13 AVX17:AV17 AV17',
    'mm',
    'outside',
  ),
  sae: form('11A 13A', 'mm', 'outside'),
  /** Double-sided. The number is near the inside length. */
  double: form('AA BB CC DD HAA:AA HBB:BB HCC:CC HDD:DD', 'in', 'inside'),
};

export type FormName = keyof typeof FORMS;

/** After a classical letter, a smaller number is in inches. */
export const INCHES_BELOW: Partial<Record<string, number>> = {
  Y: 100,
  Z: 250,
  A: 300,
  B: 500,
  C: 900,
  D: 1000,
  E: 1000,
};

export const SUFFIXES: Partial<Record<string, Basis>> = {
  LI: 'inside',
  ВН: 'inside',
  LD: 'datum',
  LW: 'datum',
  LP: 'datum',
  LA: 'outside',
  LE: 'outside',
};

export const SUFFIX_OF: Record<Basis, string> = { inside: 'Li', datum: 'Ld', outside: 'La' };

/** Light-duty sections by their top width in inches, as in `1/2" x 41"`. */
export const INCH_WIDTHS: Record<string, string> = {
  '1/4': '2L',
  '3/8': '3L',
  '1/2': '4L',
  '5/8': '5L',
  '21/32': '5L',
};
