export { sharedSymbols as default } from '../families/v-belt/keySymbols';
