export default import.meta.glob('../../../locales/pl/*.json', { import: 'default' });
