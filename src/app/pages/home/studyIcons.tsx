export const STUDY_ICONS = {
  practice: (
    <>
      <rect className="wheel" x="14" y="6" width="44" height="14" rx="3" />
      <rect className="wheel" x="14" y="25" width="44" height="14" rx="3" />
      <rect className="wheel wheel-driver" x="14" y="44" width="44" height="14" rx="3" />
      <path className="belt" d="M66 13l5 5 10-11M66 32l5 5 10-11" />
    </>
  ),
  sheets: (
    <>
      <rect className="wheel" x="38" y="3" width="38" height="48" rx="2" />
      <rect className="wheel" x="29" y="8" width="38" height="48" rx="2" />
      <rect className="wheel wheel-driver" x="20" y="13" width="38" height="48" rx="2" />
      <path className="belt" d="M29 24.2L46 21a7 7 0 110 14l-17-3.2a3.8 3.8 0 010-7.6z" />
      <path className="thin" d="M26 44h26M26 52h18" />
    </>
  ),
};
