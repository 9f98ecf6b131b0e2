import DxfParser from 'dxf-parser';
import { expect, open, test } from './app';
import { action, downloaded } from './designs';

test('a sprocket is downloaded from Files as a DXF', async ({ page }) => {
  await open(page, 'roller-chain');
  await action(page, 'files').click();
  const { name, text } = await downloaded(page, action(page, 'dxf-driver-sprocket'));
  expect(name).toBe('roller-chain-driver-sprocket.dxf');
  expect(new DxfParser().parseSync(text).entities[0]).toMatchObject({ layer: 'OUTLINE', shape: true });
});
