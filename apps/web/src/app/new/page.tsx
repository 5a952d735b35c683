export { NewStudyPage as default } from '../../draft/NewStudyPage';

export const metadata = { title: 'New study' };
