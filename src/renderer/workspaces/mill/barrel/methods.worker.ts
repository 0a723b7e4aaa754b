import { compareMethods } from '../../../../core/barrel/compare';
import type { Design } from '../../../../core/design/schema';
import { millingOf } from '../../../../core/machining/job';
import { answer } from '../../../parts/answer';

answer((design: Design) => compareMethods(design, millingOf(design)));
