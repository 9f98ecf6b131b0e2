export default (
  <>
    <circle className="wheel wheel-driver" cx="16" cy="17" r="7" />
    <circle className="wheel" cx="74" cy="17" r="14" />
    <path className="belt" d="M15 10l57-7a14 14 0 110 28l-57-7a7 7 0 010-14z" />
    <circle className="wheel wheel-driver" cx="16" cy="49" r="5" />
    <circle className="wheel" cx="74" cy="49" r="10" />
    <path className="belt" strokeDasharray="3 2" d="M16 44l57-5a10 10 0 110 20l-57-5a5 5 0 010-10z" />
  </>
);
