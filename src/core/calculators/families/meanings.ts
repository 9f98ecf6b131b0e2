/** What the symbols mean that several calculators share. */
import type { SymbolMeanings } from '../../worksheet/legend';

export const TABLE_READING: SymbolMeanings = {
  x_1: ['meanings.tableArguments', 'varies'],
  x_2: ['meanings.tableArguments', 'varies'],
  y_1: ['meanings.tableValues', 'varies'],
  y_2: ['meanings.tableValues', 'varies'],
};

export const TWO_PULLEYS: SymbolMeanings = {
  d: 'meanings.smallDiameter',
  D: 'meanings.largeDiameter',
  C_0: 'meanings.trialCentres',
  C_h: 'meanings.handCentres',
  L: 'results.length',
  L_0: 'meanings.trialLength',
  L_s: 'results.span',
  α: 'meanings.spanAngle',
  α_0: 'meanings.trialSpanAngle',
  θ: 'results.smallWrap',
  θ_D: 'results.largeWrap',
  K: 'meanings.auxiliary',
  g: 'meanings.diameterDifference',
};

export const DUTY: SymbolMeanings = {
  P: 'fields.power',
  K_s: 'results.serviceFactor',
  K_0: 'meanings.baseFactor',
  K_a: 'meanings.factorAddition',
  P_d: 'results.designPower',
  n_2: 'results.drivenSpeed',
  i: 'results.ratio',
  v: 'results.beltSpeed',
  m: 'results.beltMass',
};

export const FRICTION: SymbolMeanings = {
  S_1: 'meanings.netTight',
  S_2: 'meanings.netSlack',
  R_x: 'meanings.loadAlong',
  R_y: 'meanings.loadAcross',
  σ: 'results.stress',
};

export const MARKINGS: SymbolMeanings = {
  Δ: 'results.insideToDatum',
  Δ_a: 'steps.insideToOutside',
  d_o: 'meanings.smallOutside',
  D_o: 'meanings.largeOutside',
  c: 'meanings.datumDepth',
};

export const V_BELT: SymbolMeanings = {
  ...TABLE_READING,
  ...TWO_PULLEYS,
  ...DUTY,
  i_0: 'steps.wantedRatio',
  D_0: 'meanings.calculatedLarge',
  d_p: ['meanings.smallPitch', 'varies'],
  n: ['meanings.smallSpeed', 'rpm'],
  r: 'meanings.thousandsRpm',
  u: 'meanings.auxiliary',
  k: 'meanings.auxiliary',
  'k_#': 'meanings.ratingConstant',
  k_i: 'steps.ratioAddition',
  P_i: ['meanings.ratioAddition', 'varies'],
  x: 'meanings.arcRatio',
  K_θ0: 'meanings.unroundedArcFactor',
  Y: 'meanings.stiffness',
  T_0: 'meanings.curveOffset',
  e: 'steps.spacing',
  e_0: 'steps.edge',
  a: 'steps.fromShoulder',
  N_50: 'meanings.loadAt50Hz',
};

export const HANDLING: SymbolMeanings = {
  g: 'meanings.gravity',
  μ: 'wrapStep.friction',
  θ: 'fields.wrap',
  T_g: 'meanings.gripTension',
  k: 'results.requiredStrength',
};
