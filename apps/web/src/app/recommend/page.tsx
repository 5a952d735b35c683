export { RecommendPage as default } from '../../recommend/RecommendPage';

export const metadata = { title: 'Recommend' };
