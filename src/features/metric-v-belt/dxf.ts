export { default } from '../v-belt/cadDrawings';
