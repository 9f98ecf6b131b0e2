export * from '../families/sections/stock';
