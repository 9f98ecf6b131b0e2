import type { ReactNode } from 'react';

const PATHS = {
  pass: 'M4 12.5l5 5L20 6.5',
  warning: 'M12 3.5L22 20H2zM12 10v4.5M12 17.2v.1',
  info: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5.5M12 7.6v.1',
  add: 'M12 5v14M5 12h14',
  unknown: 'M12 3a9 9 0 100 18 9 9 0 000-18zM9.3 9.6a2.7 2.7 0 114 2.4c-.9.5-1.3 1-1.3 1.9M12 16.9v.1',
  inputs: 'M4 20l1-4.5L16 4.5 19.5 8l-11 11zM13.5 7l3.5 3.5',
  overview: 'M6 9a3 3 0 100 6 3 3 0 000-6zM17 7a5 5 0 100 10 5 5 0 000-10zM5.5 9L16 7.1M5.5 15L16 16.9',
  working: 'M3 13l3-1 3 8 4-15h8',
  results: 'M4 6h8M16 6h4M4 12h8M16 12h4M4 18h8M16 18h4',
  alternatives: 'M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4',
  remove: 'M6 6l12 12M18 6L6 18',
  print: 'M7 8V3h10v5M7 17H4V8h16v9h-3M7 14h10v7H7z',
  book: 'M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2zM12 6v14',
  settings: 'M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 100 4 2 2 0 000-4zM9 15a2 2 0 100 4 2 2 0 000-4z',
  save: 'M6 3h12v18l-6-4.5L6 21z',
  share: 'M12 15V3M8 7l4-4 4 4M5 12v8h14v-8',
  download: 'M12 3v12M8 11l4 4 4-4M5 20h14',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
