import { answer } from '../../parts/answer';
import { denseCsv } from './study';

answer(denseCsv);
