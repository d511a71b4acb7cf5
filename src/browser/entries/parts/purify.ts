import { optional } from '../../page/optional';
import { purifyParser } from '../../render/gate/purify';

optional.purifyParser = purifyParser;
