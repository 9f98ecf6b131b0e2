export { default } from '../v-belt/DesignCard';
