export { DesignPage as default } from '../../design/DesignPage';

export const metadata = { title: 'One design' };
