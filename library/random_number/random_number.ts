import { drawAgain } from '../_shared/draw-again';
import { pick } from './pick';

drawAgain('random_number', pick);
