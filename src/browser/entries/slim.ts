import './parts/mount';
import './parts/pages-jquery';
import './parts/purify';
import './parts/views';
import { installFromScriptTag } from '../api/install';

installFromScriptTag();
