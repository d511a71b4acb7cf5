import { drawAgain } from '../_shared/draw-again';
import { roll } from './roll';

drawAgain('dice', roll);
