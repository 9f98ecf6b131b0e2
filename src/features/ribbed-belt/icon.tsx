export default (
  <>
    <path className="wheel wheel-driver" d="M8 26h8l8 22 8-22 8 22 8-22 8 22 8-22 8 22 8-22h8v32H8z" />
    <path className="solid" d="M16 10h64v13l-8 20-8-20-8 20-8-20-8 20-8-20-8 20-8-20z" />
  </>
);
