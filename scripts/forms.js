/** Every calculator's form, for the build. Vite runs this file. */
export const FORMS = Object.values(
  import.meta.glob('../src/core/calculators/*/form.ts', { import: 'default', eager: true }),
);
