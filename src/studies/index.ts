import { fixedStudies } from './fixed';
import { movingStudies } from './moving';
import { simulatorStudies } from './simulator';
import type { Study } from './study';

/** The studies in the order of the Lab's list, under its headings. */
export const catalog: readonly { heading: string; studies: readonly Study[] }[] = [
  { heading: 'Interfaces that cut a mesh', studies: fixedStudies },
  { heading: 'Interfaces and domains that move', studies: movingStudies },
  { heading: 'How right is the simulator?', studies: simulatorStudies },
];

export const studies: readonly Study[] = catalog.flatMap((part) => part.studies);
