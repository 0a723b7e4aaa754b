import { staircasesOf } from '../../../core/plotting/preview';
import { answer } from '../../parts/answer';

answer(staircasesOf);
