import './slim';
import './parts/jquery';
import './parts/legacy';
