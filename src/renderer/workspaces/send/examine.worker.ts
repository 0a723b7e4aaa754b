import { answer } from '../../parts/answer';
import { examine } from './work';

answer(examine);
