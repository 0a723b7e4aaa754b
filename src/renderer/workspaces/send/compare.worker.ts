import { answer } from '../../parts/answer';
import { compare } from './work';

answer(compare);
