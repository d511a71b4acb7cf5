import { createPluginJQuery } from '../../ddg/plugin-jquery';
import { optional } from '../../page/optional';

optional.createPluginJQuery = createPluginJQuery;
