import { previewOf } from '../../../core/plotting/preview';
import { answer } from '../../parts/answer';

answer(previewOf);
