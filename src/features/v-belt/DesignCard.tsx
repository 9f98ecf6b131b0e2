import type { ReactNode } from 'react';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { PartProps } from '../../ui/view';
import { DriveDrawing } from './DriveDrawing';
import { FittingCard, type CardTension } from './FittingCard';

function tensionOf(solution: VBeltSolution): CardTension {
  const { job, drive, fitting, overrides } = solution;
  const { testForce } = drive.section;
  const { testDeflection } = fitting;
  return {
    newBelt: {
      tension: fitting.newBeltTension,
      force: fitting.newBeltDeflectionForce,
      frequency: fitting.newBeltFrequency,
    },
    runIn: {
      tension: fitting.staticTension,
      force: fitting.deflectionForce,
      frequency: fitting.spanFrequency,
    },
    span: orderedDrive(solution).loop.span,
    deflection: fitting.fixedDeflection,
    // The fixed-force test needs the section's force and curve; without them the other test still holds.
    fixedForce:
      job.inputs.deflectionTest === 'fixed-force' && testForce && testDeflection
        ? {
            force: testForce,
            deflection: testDeflection,
            mark: overrides.specificDeflection ? 'yours' : 'estimate',
          }
        : undefined,
  };
}

/** The fitting card of a designed drive. */
export default function DesignCard({ solution, design, report }: PartProps<VBeltSolution>): ReactNode {
  const { fittingAllowance, takeUpAllowance } = solution.fitting;
  return (
    <FittingCard
      {...{ design, report }}
      belts={report.answer.slice(0, 1)}
      parts={report.parts ?? []}
      drawing={<DriveDrawing solution={solution} />}
      tension={tensionOf(solution)}
      travel={{ inward: fittingAllowance, outward: takeUpAllowance }}
    />
  );
}
