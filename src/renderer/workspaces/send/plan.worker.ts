import { answer } from '../../parts/answer';
import { plan } from './work';

answer(plan);
