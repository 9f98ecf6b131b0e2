/**
 * Left alone, the bundler makes a file of every small shared module, and on a slow tablet each request costs about
 * 10 ms of the main thread. So modules that load together are kept together. An earlier group claims a module first,
 * and a group takes its modules' unclaimed imports with it.
 */
const GROUPS = [
  { name: 'app', tags: ['$initial'] },
  {
    name: 'app',
    test: /src\/(core\/(worksheet\/calculator|geometry\/twoPulleys|tables\/lookup)|ui\/(view|WithTexts))\./,
  },
  {
    name: 'v-belt',
    test: /src\/(core\/calculators\/families\/v-belt\/(solve|report|inputs)|features\/v-belt\/form)\.ts|section-charts/,
  },
  { name: 'metric-sections', test: /families\/sections\/metricSizes\.ts/ },
  { name: 'inch-sections', test: /families\/sections\/inchSizes\.ts/ },
  {
    name: 'working',
    test: /src\/(ui\/(report\/Steps|figure\/(Figure|TwoPulleys))|core\/(worksheet\/step|geometry\/loopLines))\./,
  },
  {
    name: 'documents',
    test: /src\/app\/(designs\/(Toolbar|Notices)|print\/Paper|install\/(About|InstalledLife))\./,
  },
];

export const chunkGroups = GROUPS.map((group) => ({
  ...group,
  ...(group.test && { test: (id) => group.test.test(id.replaceAll('\\', '/')) }),
}));
