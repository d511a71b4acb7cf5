import { createTranslate, translateHelper } from '../../../shared/text/translate';
import { optional } from '../../page/optional';
import { mountAnswer } from '../../view/mount/mount';

optional.mountAnswer = mountAnswer;
optional.textHelper = (texts) => translateHelper(createTranslate(texts));
