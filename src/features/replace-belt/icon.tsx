export default (
  <>
    <circle className="wheel wheel-driver" cx="18" cy="40" r="13" />
    <circle className="wheel" cx="75" cy="40" r="17" />
    <path className="belt" d="M21 27.4L46 33l24-9.3a17 17 0 113.8 33.3L17 53a13 13 0 014-25.6z" />
    <path className="solid" d="M44.5 5h3v14H52l-6 10-6-10h4.5z" />
  </>
);
