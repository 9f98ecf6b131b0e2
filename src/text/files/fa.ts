export default import.meta.glob('../../../locales/fa/*.json', { import: 'default' });
