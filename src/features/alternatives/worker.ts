import '../../ui/polyfills';
import type { Catalogue } from '../../core/search/catalogue';
import { CATALOGUES } from '../../core/catalogues';
import { fixesOf } from '../../core/search/fixes';
import type { SearchedDesign } from '../../core/search/limits';
import { searchDrives } from '../../core/search/search';

const TASKS = { search: searchDrives, fixes: fixesOf };

export type Task = keyof typeof TASKS;
export type Answer<T extends Task> = ReturnType<(typeof TASKS)[T]>;

addEventListener('message', ({ data }: MessageEvent<{ task: Task; design: SearchedDesign }>) => {
  postMessage(TASKS[data.task](CATALOGUES.get(data.design.calculator) as Catalogue, data.design));
});
postMessage('ready');
