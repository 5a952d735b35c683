export { StudiesPage as default } from '../studies/StudiesPage';
