import type { ReactNode } from 'react';
import { isRecord } from '../../core/design/design';
import type { Catalogue } from '../../core/search/catalogue';
import type { SearchedDesign } from '../../core/search/limits';
import { editSearch } from '../alternatives/LimitsForm';
import { SearchOffer } from './SearchOffer';

/** Offers the sections that a search leaves out until they are chosen. */
export function AllSections({
  design,
  catalogue,
}: {
  design: SearchedDesign;
  catalogue: Catalogue;
}): ReactNode {
  if (isRecord(design.search) && design.search.sections) return null;
  return (
    <SearchOffer
      name="all-sections"
      reason="allSections.reason"
      action="allSections.action"
      onClick={() => editSearch(design.calculator, { sections: [...catalogue.sectionNames] })}
    />
  );
}
