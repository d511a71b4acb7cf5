import './pages-jquery';
import { ownJQuery } from '../../legacy/own-jquery';
import { offerGlobals } from '../../page/globals';
import { optional } from '../../page/optional';

optional.jQuery = ownJQuery;
offerGlobals({ $: ownJQuery, jQuery: ownJQuery });
