import { materials } from '../../../tables/bulk-materials.json';

export type MaterialName = keyof typeof materials;
export const MATERIAL_NAMES = Object.keys(materials) as MaterialName[];
