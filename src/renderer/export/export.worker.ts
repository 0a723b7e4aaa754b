import { answer } from '../parts/answer';
import { preview } from './preview';

answer(preview);
