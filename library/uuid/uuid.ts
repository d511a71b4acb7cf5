import { drawAgain } from '../_shared/draw-again';
import { makeUuids } from './make';

drawAgain('uuid', makeUuids);
