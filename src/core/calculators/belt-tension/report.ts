import { loopResults } from '../../geometry/pulleyPair';
import { q } from '../../quantity/quantity';
import type { Report } from '../../worksheet/calculator';
import { assumption, note, type Note } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { speedCheck, tensionResults, wrapCheck } from '../families/friction/friction';
import type { Solution } from './solve';

function notesOf({ inputs, known, best, beltSpeed }: Solution): Note[] {
  const notes = [note('point-of-slip'), note(best ? 'tension-convention' : 'no-mass')];
  // Only a given tight-side tension is a limit that the belt must keep to.
  if (best && known === 'tightTension' && beltSpeed > best.speed) {
    notes.push(note('past-best-speed', { speed: q(best.speed, 'velocity'), power: q(best.power, 'power') }));
  }
  if (inputs.grooveAngle !== undefined && inputs.layout === 'crossed') notes.push(note('crossed-v-belt'));
  return [...notes, note('strength-not-rated')];
}

export function report(solution: Solution): Report {
  const { inputs, loop, tensions, best, drivenSpeed, drivenTorque } = solution;
  const [power, wrap] = [q(solution.power, 'power'), q(solution.wrap, 'angle')];
  return {
    answer: [
      say('answer.tight', { force: q(tensions.tight, 'force') }),
      say('answer.slack', { force: q(tensions.slack, 'force') }),
      say('answer.power', { power }),
    ],
    groups: [
      { title: 'groups.tensions', results: tensionResults(tensions) },
      {
        title: 'groups.power',
        results: {
          power,
          effectivePull: q(solution.effectivePull, 'force'),
          driverTorque: q(solution.driverTorque, 'torque'),
          drivenTorque: drivenTorque && q(drivenTorque, 'torque'),
          bestSpeed: best && q(best.speed, 'velocity'),
          greatestPower: best && q(best.power, 'power'),
        },
      },
      {
        title: 'groups.grip',
        results: {
          beltSpeed: q(solution.beltSpeed, 'velocity'),
          drivenSpeed: drivenSpeed && q(drivenSpeed, 'rotation'),
          effectiveFriction: inputs.grooveAngle && solution.effectiveFriction,
          tensionRatio: solution.grip.tensionRatio,
        },
      },
      { title: 'groups.geometry', results: { ...(loop && loopResults(loop)), smallWrap: wrap } },
    ],
    keyFigures: [
      'initialTension',
      'restTension',
      'centrifugalTension',
      'effectivePull',
      'shaftLoad',
      'tensionRatio',
      'beltSpeed',
      'smallWrap',
    ],
    checks: [speedCheck(solution.beltSpeed), wrapCheck(solution.wrap)],
    assumptions: inputs.beltMass === undefined ? [assumption('beltMass')] : [],
    notes: notesOf(solution),
  };
}
