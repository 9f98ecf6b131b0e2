import '../../../ui/polyfills';
import type { Catalogue } from '../../../core/calculators/families/v-belt/search/catalogue';
import { CATALOGUES } from '../../../core/catalogues';
import { fixesOf } from '../../../core/calculators/families/v-belt/search/fixes';
import type { SearchedDesign } from '../../../core/calculators/families/v-belt/search/limits';
import { searchDrives } from '../../../core/calculators/families/v-belt/search/search';

const TASKS = { search: searchDrives, fixes: fixesOf };

export type Task = keyof typeof TASKS;
export type Answer<T extends Task> = ReturnType<(typeof TASKS)[T]>;

addEventListener('message', ({ data }: MessageEvent<{ task: Task; design: SearchedDesign }>) => {
  postMessage(TASKS[data.task](CATALOGUES.get(data.design.calculator) as Catalogue, data.design));
});
postMessage('ready');
