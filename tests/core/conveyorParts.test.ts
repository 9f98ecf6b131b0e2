/** Single formulas against print, or against hand calculation where a case says so. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  carcassFor,
  coverMarksOf,
  FABRIC,
  orderOf,
  STEEL_CORD,
} from '../../src/core/calculators/conveyor/beltOrder';
import { sectionOf } from '../../src/core/calculators/conveyor/capacity';
import { backstopOf, runBackForce } from '../../src/core/calculators/conveyor/parts/backstop';
import { edgeExcess, radiiOf, transitionOf, troughOf } from '../../src/core/calculators/conveyor/parts/bends';
import { leastRollFor, rollLoad } from '../../src/core/calculators/conveyor/parts/idlers';
import { leastDiameters, resultantOf, turningOf } from '../../src/core/calculators/conveyor/parts/pulleys';
import { shaftOf, steelOf } from '../../src/core/calculators/conveyor/parts/shaft';
import { layerOf, positionOf } from '../../src/core/calculators/conveyor/parts/trajectory';
import { neededSpeedAt, topSpeedAt, widthsFor } from '../../src/core/calculators/conveyor/widthAndSpeed';
import { calculate } from '../support/calculate';

const CASES = JSON.parse(readFileSync('tests/fixtures/formulas/conveyor-parts.json', 'utf8'));
const DEG = Math.PI / 180;
const mm = (metres) => Math.round(metres * 1e9) / 1e6;

const carcassOf = ({ strengthNPerMm, plies }) =>
  (plies ? FABRIC : STEEL_CORD).find(
    (each) => each.strength === 1000 * strengthNPerMm && each.plies === plies,
  );

/** The conveyor of a case, on the slope that has its incline factor: 0.943 is read at 10.7°. */
const conveyorOf = (
  { tPerHour = 100, densityTPerM3 = 1, troughDeg, surchargeDeg, rolls, inclineFactor = 1 },
  more,
) =>
  calculate('conveyor', {
    flights: [{ length: '50 m', angle: { 1: '0 deg', 0.943: '10.7 deg' }[inclineFactor] }],
    capacity: `${tPerHour} t/h`,
    density: `${densityTPerM3} t/m3`,
    troughAngle: `${troughDeg} deg`,
    surchargeAngle: `${surchargeDeg} deg`,
    rollSet: rolls,
    ...more,
  }).solution;

function troughIn({ carcass: kind, strengthNPerMm, safetyFactor, widthMm, troughDeg }) {
  const modulus = carcassOf({ strengthNPerMm, plies: kind === 'fabric' ? 4 : undefined }).modulus;
  const belt = {
    kind,
    width: widthMm / 1000,
    angle: troughDeg * DEG,
    rated: (1000 * strengthNPerMm) / safetyFactor,
    modulus,
  };
  return troughOf(belt, { 1000: 0.38, 1400: 0.53 }[widthMm]);
}

const WORK = {
  section(given) {
    const sizes = {
      beltWidth: `${given.widthMm} mm`,
      centreRoll: given.centreRollMm && `${given.centreRollMm} mm`,
    };
    const { covered, flat, area } = conveyorOf(given, sizes).capacity.section;
    const troughM2 = sectionOf(covered, flat, given.troughDeg * DEG, 0).area;
    return { areaM2: area, troughM2, heapM2: area - troughM2, m3PerHourAt1MPerS: 3600 * area };
  },
  choose(given) {
    const { conveyor } = conveyorOf(given, {
      material: { 2: 'limestoneCrushed', 3: 'granite' }[given.abrasion],
      lumpSize: `${given.lumpMm} mm`,
      lumpGrading: given.grading,
      speedSeries: given.series,
    });
    const { beltWidth, beltSpeed } = conveyor.inputs;
    return {
      speedClass: conveyor.speedClass,
      leastWidthMm: mm(widthsFor(conveyor)[0]),
      widthMm: mm(beltWidth),
      speedMPerS: beltSpeed,
      // The notes print two decimals.
      neededSpeedMPerS: Number(neededSpeedAt(conveyor, beltWidth).toFixed(2)),
      topSpeedMPerS: topSpeedAt(beltWidth, conveyor.speedClass),
    };
  },
  belt(given) {
    const covers = { topCover: given.topMm / 1000, bottomCover: given.bottomMm / 1000 };
    const { mass, thickness } = orderOf(carcassOf(given), given.widthMm / 1000, 5, covers);
    return { kgPerM: mass, thicknessMm: mm(thickness) };
  },
  order({ requiredNPerMm, widthMm, troughDeg, densityTPerM3, abrasion, lumpMm, loopMinutes, carcass: kind }) {
    const [width, density] = [widthMm / 1000, 1000 * densityTPerM3];
    const score = coverMarksOf(60 * loopMinutes, lumpMm / 1000, density, abrasion).reduce((a, b) => a + b);
    const carcass = carcassFor({
      strength: 1000 * requiredNPerMm,
      width,
      trough: troughDeg * DEG,
      density,
      steelCord: kind === 'steelCord',
    });
    const { topCover, bottomCover, thickness, mass } = orderOf(carcass, width, score);
    return {
      score,
      name: `${carcass.name} ${mm(topCover)}+${mm(bottomCover)}`,
      thicknessMm: mm(thickness),
      kgPerM: mass,
    };
  },
  pulleys: (given) => ({ leastMmABC: leastDiameters(carcassOf(given), 1000 * given.tensionNPerMm).map(mm) }),
  drive({ pullN, speedMPerS, diameterMm, motorRpm }) {
    const { torque, speed, gearboxRatio } = turningOf(pullN, speedMPerS, diameterMm / 1000, motorRpm / 60);
    return { torqueNm: torque, rpm: 60 * speed, ratio: gearboxRatio };
  },
  resultant: ({ t1N, t2N, wrapDeg }) => ({ resultantN: resultantOf([t1N, t2N], wrapDeg * DEG) }),
  shaft({ loadN, torqueNm, bearingCentresMm, hubCentresMm, steel, keywayFactor, givenMm }) {
    const duty = {
      load: loadN,
      torque: torqueNm,
      face: 0,
      bearingCentres: bearingCentresMm / 1000,
      hubCentres: hubCentresMm / 1000,
    };
    const shaft = shaftOf(
      duty,
      steelOf({ shaftSteel: steel, keyway: { 1: 'none', 0.63: 'profiled' }[keywayFactor] }),
    );
    return {
      momentNm: shaft.moment,
      byFatigueMm: mm(shaft.byFatigue),
      byBendingMm: mm(shaft.byBending),
      bySlopeMm: mm(shaft.bySlope),
      diameterMm: mm(shaft.diameter),
      slope: 0.0023 * (mm(shaft.bySlope) / (givenMm ?? mm(shaft.diameter))) ** 4,
    };
  },
  idler({ spacingM, tPerHour, speedMPerS, beltKgPerM, share, impact, service }) {
    const mass = beltKgPerM + tPerHour / 3.6 / speedMPerS;
    const roll = leastRollFor(speedMPerS);
    return {
      staticN: rollLoad(spacingM, mass, share),
      dynamicN: rollLoad(spacingM, mass, share * impact * service),
      rollMm: mm(roll),
      rpm: (60 * speedMPerS) / (Math.PI * roll),
    };
  },
  trajectory({ speedMPerS, radiusM, heightM, slopeDeg, timeS }) {
    const layer = layerOf(speedMPerS, radiusM, heightM, slopeDeg * DEG);
    const [[x0, y0], [xM, yM]] = [positionOf(layer, 0), positionOf(layer, timeS)];
    return {
      k: layer.ratio,
      xM,
      yM,
      reachM: xM - x0,
      dropM: y0 - yM,
      leaveDeg: layer.angle / DEG,
      leaveMPerS: layer.speed,
    };
  },
  backstop({ liftN, frictionN, diameterMm, speedMPerS, motorKw, stallPercent }) {
    const found = backstopOf(
      runBackForce(liftN, frictionN),
      diameterMm / 1000,
      speedMPerS,
      1000 * motorKw,
      { 250: 1.67 }[stallPercent],
    );
    return { runBackNm: found.runBackTorque, ratingNm: found.rating };
  },
  curves(given) {
    const trough = troughIn(given);
    const extremes = { high: given.highN / trough.width, low: given.lowN / trough.width };
    const [concave, convex] = [true, false].map((kind) => radiiOf(trough, kind, extremes, given.beltKgPerM));
    return {
      liftOffM: concave.byHandbook,
      concaveCentreM: concave.strain.byStress,
      concaveEdgeM: concave.strain.bySlack,
      convexRuleM: convex.byHandbook,
      convexEdgeM: convex.strain.byStress,
      convexCentreM: convex.strain.bySlack,
    };
  },
  transition(given) {
    const trough = troughIn(given);
    const tension = given.tensionN / trough.width;
    const { byCema, byDin, length } = transitionOf(trough, 'fullTrough', { high: tension, low: tension });
    const excess = edgeExcess(trough, length);
    return {
      cemaM: byCema,
      dinM: byDin,
      edgeNPerMm: (tension + (1 - trough.share) * excess) / 1000,
      centreNPerMm: (tension - trough.share * excess) / 1000,
    };
  },
};

test.each(CASES)('$id', ({ kind, inputs, published, computed, tolerance, differs }) => {
  const got = WORK[kind](inputs);
  const missed = Object.entries({ ...published, ...computed }).filter(([key, wanted]) => {
    expect(got[key], key).toBeDefined();
    return typeof wanted === 'number'
      ? !(Math.abs(got[key] - wanted) <= tolerance * Math.abs(wanted))
      : String(got[key]) !== String(wanted);
  });
  // A case that says why it differs must indeed differ.
  if (differs) expect(missed).not.toEqual([]);
  else expect(missed.map(([key, wanted]) => `${key}: ${got[key]} for ${wanted}`)).toEqual([]);
});

test.each(['fabric', 'steelCord'])(
  'a slack %s belt’s transition grows until its centre is just taut',
  (carcass) => {
    const trough = troughIn({ carcass, strengthNPerMm: 630, safetyFactor: 10, widthMm: 1000, troughDeg: 35 });
    const { length, byCema } = transitionOf(trough, 'fullTrough', { high: 2000, low: 2000 });
    expect(length).toBeGreaterThan(byCema);
    expect(trough.share * edgeExcess(trough, length)).toBeCloseTo(2000, 4);
  },
);
