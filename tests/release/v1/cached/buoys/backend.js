export default {
  to: 'http://127.0.0.1:47613/$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 36500d',
};
