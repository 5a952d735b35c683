export { ComparePage as default } from '../../compare/ComparePage';

export const metadata = { title: 'Compare families' };
