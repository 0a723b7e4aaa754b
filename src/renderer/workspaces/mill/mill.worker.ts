import { answer } from '../../parts/answer';
import { work } from './work';

answer(work);
