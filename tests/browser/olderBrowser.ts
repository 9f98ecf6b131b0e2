import { MISSING_IN_SCRIPTS } from '../support/missingFeatures.js';

function deleteFeatures(paths) {
  const iterator = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  // `delete` would throw in a module worker for the few that cannot be removed.
  const remove = (owner, key) => owner && Reflect.deleteProperty(owner, key);
  for (const [name, member] of paths) {
    if (member) for (const owner of [self[name], self[name]?.prototype]) remove(owner, member);
    if (!member || name === 'Window') remove(self, member ?? name);
    if (name === 'Iterator') remove(iterator, member);
  }
}
const DELETE_FEATURES = `(${deleteFeatures})(${JSON.stringify(MISSING_IN_SCRIPTS)});`;

/** Takes from pages and workers the functions that the oldest browsers lack. Returns a count of the workers. */
export async function withoutNewerFeatures(context) {
  await context.addInitScript(DELETE_FEATURES);
  let workers = 0;
  await context.route('**/assets/worker-*.js', async (route) => {
    const response = await route.fetch();
    workers++;
    await route.fulfill({ response, body: DELETE_FEATURES + (await response.text()) });
  });
  return () => workers;
}
