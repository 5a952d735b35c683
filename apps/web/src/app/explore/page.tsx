export { ExplorePage as default } from '../../explore/ExplorePage';

export const metadata = { title: 'Explore' };
