import { drawAgain } from '../_shared/draw-again';
import { flip } from './flip';

drawAgain('coin', flip);
