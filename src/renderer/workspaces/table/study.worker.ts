import { answer } from '../../parts/answer';
import { study } from './study';

answer(study);
